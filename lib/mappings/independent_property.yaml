version: 1
source: ISO/TS 10303-1036
entities:
  Independent_property:
    mim: general_property
    same: [id, description]
    attributes:
      property_type: .name
  Independent_property_relationship:
    mim: general_property_relationship
    attributes:
      relation_type: .name
      description: .description
      relating: .relating_property
      related: .related_property
