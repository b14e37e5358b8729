version: 1
source: ISO/TS 10303-1038
entities:
  Independent_property_representation:
    mim: property_definition_representation {.definition :general_property}
