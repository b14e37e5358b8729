version: 1
source: ISO/TS 10303-1121
entities:
  Document:
    mim: product {CAT('document')}
  Document_version:
    mim: product_definition_formation {.of_product :Document}
