version: 1
source: ISO/TS 10303-1140
entities:
  Requirement:
    mim: product {CAT('requirement')}
  Requirement_version:
    mim: product_definition_formation {.of_product :Requirement}
  Requirement_version_relationship:
    mim: product_definition_formation_relationship {.relating_product_definition_formation :Requirement_version}
      {.related_product_definition_formation :Requirement_version}
    inferred: [successor]
    note: The table sends both ends to relating_product_definition_formation.
