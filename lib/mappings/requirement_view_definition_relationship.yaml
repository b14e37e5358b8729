version: 1
source: ISO/TS 10303-1142
macros:
  BETWEEN_REQUIREMENTS: SELF {.relating_product_definition :Requirement_view_definition}
    {.related_product_definition :Requirement_view_definition}
entities:
  Requirement_collection_relationship:
    mim: product_definition_relationship {.name = 'decomposition'} {BETWEEN_REQUIREMENTS}
    inferred: [collection]
    note: The table sends both ends to related_product_definition.
  Tracing_relationship:
    mim: product_definition_relationship {.name = 'tracing relationship'} {BETWEEN_REQUIREMENTS}
    inferred: [traces_from]
    note: The table sends both ends to related_product_definition.
