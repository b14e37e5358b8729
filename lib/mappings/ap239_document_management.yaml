version: 1
source: inferred from the schemas of ISO/TS 10303-1297
macros:
  # Inferred: the names under which the routes of these objects store their attributes.
  DOCUMENT_NAMES: >-
    'role' = 'name' if .items* :document_usage_role,
    'contained_data_type' = 'product_data_type' if .items* :document_type,
    'source_type' = 'name' if .items* <-applied_external_identification_assignment.role,
    'relation_type' = 'name' if .items* (:Document_definition_relationship | :document_relationship
      | :envelope_relationship | :message_relationship),
    'relation_type' = 'description' if .items* :usage_association,
    'acknowledge' = 'name' if .items* :envelope,
    'message_type' = 'name' if .items* :structured_message,
    'purpose' = 'description' if .items* :structured_message,
    'restriction' = 'consequence' if .items* :information_right,
    'comment' = 'consequence' if .items* :information_usage_right
entities:
  Attribute_classification:
    attributes:
      attribute_name: .attribute_name [DOCUMENT_NAMES, MANAGEMENT_NAMES]

  # What an assignment becomes when it has a property, as the MIM's subtypes imply.
  Document_assignment: {widen: characterized_applied_document_reference}
  Partial_document_assignment: {widen: characterized_applied_document_usage_constraint_assignment}
