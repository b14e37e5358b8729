version: 1
source: ISO/TS 10303-1297
macros:
  # The table has no clause for the last three. Links of messages and of envelopes keep 'relation_type';
  # the second pair for them reads what version 0.1 wrote.
  DOCUMENT_NAMES: >-
    'role' = 'name' if .items* :document_usage_role,
    'contained_data_type' = 'product_data_type' if .items* :document_type,
    'source_type' = 'name' if .items* <-applied_external_identification_assignment.role,
    'relation_type' = 'name' if .items* (:Document_definition_relationship | :document_relationship),
    'relation_type' = 'relation_type' if .items* (:envelope_relationship | :message_relationship),
    'relation_type' = 'name' if .items* (:envelope_relationship | :message_relationship),
    'item_type' = 'description' if .items* :Content_item,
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

  # What an assignment becomes when it has a property.
  Document_assignment: {widen: characterized_applied_document_reference}
  Partial_document_assignment: {widen: characterized_applied_document_usage_constraint_assignment}
