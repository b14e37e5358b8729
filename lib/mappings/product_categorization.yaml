version: 1
source: ISO/TS 10303-1016
entities:
  Product_category:
    mim: product_category
    same: [name, description]
    attributes:
      id: ID
  Product_category_hierarchy:
    mim: product_category_relationship {.name = 'hierarchy'}
    attributes:
      super_category: .category
      sub_category: .sub_category
