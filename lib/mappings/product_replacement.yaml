version: 1
source: ISO/TS 10303-1046
entities:
  Alternate_product_relationship:
    mim: alternate_product_relationship
    same: [name]
    attributes:
      description: .definition
      alternate_product: .alternate
      base_product: .base
      criteria: .basis
  Assembly_relationship_substitution:
    mim: assembly_component_usage_substitute
    same: [name]
    attributes:
      description: .definition
      base_relationship: .base
      substitute_relationship: .substitute
