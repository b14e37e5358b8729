version: 1
source: ISO/TS 10303-1141
entities:
  Requirement_view_definition:
    mim: product_definition {.formation :Requirement_version}
