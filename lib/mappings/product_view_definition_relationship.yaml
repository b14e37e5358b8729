version: 1
source: ISO/TS 10303-1041
entities:
  View_definition_relationship:
    mim: product_definition_relationship
    same: [id, description]
    attributes:
      relation_type: .name
      relating_view: .relating_product_definition
      related_view: .related_product_definition
  View_definition_usage:
    mim: product_definition_usage
    note: Two usages between the same views need different ids in the MIM.
    fill:
      - .id = serial
