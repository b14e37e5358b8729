version: 1
source: ISO/TS 10303-1020
entities:
  Product_version_relationship:
    mim: product_definition_formation_relationship
    attributes:
      relation_type: .name
      description: .description
      relating_version: .relating_product_definition_formation
      related_version: .related_product_definition_formation
    arm_fill:
      - :Product_version_relationship! .relation_type = ''
  Supplied_part_relationship:
    mim: product_definition_formation_relationship {.name in ('supplied item', 'supplied document')}
