version: 1
source: ISO/TS 10303-1211
entities:
  Cardinality_of_related_class:
    mim: cardinality_of_related_class
    attributes:
      cardinality: .abstract_space
      relationship: .physical_space
  Cardinality_of_relating_class:
    mim: cardinality_of_relating_class
    attributes:
      cardinality: .abstract_space
      relationship: .physical_space
