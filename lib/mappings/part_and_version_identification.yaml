version: 1
source: ISO/TS 10303-1022
entities:
  Part:
    mim: product {<-product_related_product_category.products :Product_category_assignment
      .name in ('part', 'raw material', 'tool')}
    note: The ARM admits the category 'tool', which the mapping table leaves out.
  Part_version:
    mim: product_definition_formation {.of_product :Part}
