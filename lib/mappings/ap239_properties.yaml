# The module's other clauses only add members to SELECTs, which needs no route.
version: 1
source: ISO/TS 10303-1295
macros:
  # 5.1.2. The relation_type of an Independent_property_relationship, the role of an
  # Independent_property_representation and the unit of a Value_with_unit keep their ARM names.
  PROPERTY_NAMES: >-
    'property_type' = 'name' if .items* :general_property,
    'role' = 'name' if .items* :Property_representation,
    'kind' = 'context_type' if .items* :representation_context
entities:
  Attribute_classification:
    attributes:
      attribute_name: .attribute_name [PROPERTY_NAMES, MANAGEMENT_NAMES]
