version: 1
source: ISO/TS 10303-1017
entities:
  Product:
    mim: product
    same: [id, name, description]
  Product_category_assignment:
    mim: product_related_product_category
    attributes:
      category: SELF
      products: .products*
