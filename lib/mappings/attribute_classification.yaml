version: 1
source: ISO/TS 10303-1246
entities:
  Attribute_classification:
    mim: applied_attribute_classification_assignment
    same: [attribute_name]
    separate: classified_entity
    attributes:
      allowed_value: .assigned_class
      classified_entity: .items*
