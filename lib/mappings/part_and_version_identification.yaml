version: 1
source: ISO/TS 10303-1022
macros:
  IS_PART: <-product_related_product_category.products :Product_category_assignment
    .name in ('part', 'raw material', 'tool')
entities:
  Part:
    mim: product {IS_PART}
    # For ARM data that leaves out the category which its own rule demands.
    fill:
      - CAT('part') if not IS_PART
    note: The ARM admits the category 'tool', which the mapping table leaves out.
  Part_version:
    mim: product_definition_formation {.of_product :Part}
