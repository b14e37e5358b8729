# Loaded ahead of every module.
version: 1
macros:
  # Attributes that the MIM derives from an instance beside their owner.
  ID: <-id_attribute.identified_item .attribute_value
  NAME: <-name_attribute.named_item .attribute_value
  DESC: <-description_attribute.described_item .attribute_value
  ROLE: <-role_association.item_with_role .role

  CAT(x): <-product_related_product_category.products {.name = x}
  GIVEN: <-applied_name_assignment.item .assigned_name
  IDENT(x): <-applied_identification_assignment.items {.role .name = x} .assigned_id
  DATE(x): <-applied_date_assignment.items {.role .name = x} .assigned_date
    | <-applied_date_and_time_assignment.items {.role .name = x} .assigned_date_and_time
  EVENT(x): <-applied_event_occurrence_assignment.items {.role .name = x} .assigned_event_occurrence
