version: 1
source: ISO/TS 10303-1018
entities:
  Product_version:
    mim: product_definition_formation
    same: [id, description, of_product]
