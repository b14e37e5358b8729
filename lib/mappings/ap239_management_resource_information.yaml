version: 1
source: ISO/TS 10303-1289
macros:
  # An attribute is classified at the MIM instance that holds it, and under the name that it has there.
  ATTRIBUTE_HOLDERS: .items*
    | .items* via(ROLE)
    | .items* via(.role)
    | .items* via(.kind)
    | .items* via(.security_level)
    | .items* via(<-name_attribute.named_item)
  MANAGEMENT_NAMES: >-
    'address_type' = 'description' if .items* :address,
    'purpose' = 'level' if .items* :approval,
    'status_name' = 'name' if .items* :approval_status,
    'kind' = 'description' if .items* (:certification_type | :contract_type),
    'classification_level' = 'name' if .items* :security_classification_level,
    'language_code' = 'name' if .items* :language,
    'country_code' = 'description' if .items* :language,
    'role' = 'attribute_value' if .items* :name_attribute,
    'role' = 'name' if .items* (:object_role | :date_role | :date_time_role | :organization_role
      | :person_and_organization_role | :organizational_project_role),
    'role' = 'name' if .items* <-applied_identification_assignment.role,
    'relation_type' = 'name' if .items* (:approval_relationship | :event_occurrence_relationship
      | :organization_relationship | :organizational_project_relationship | :time_interval_relationship)
entities:
  Attribute_classification:
    inferred: [attribute_name, classified_entity]
    note: MANAGEMENT_NAMES and their holders are published. Attributes that no mapping table lists are inferred.
    forms:
      - when: SELF {.attribute_name = 'kind'} .classified_entity* :Certification
        mim: applied_attribute_classification_assignment {.items* :certification_type!}
        attributes:
          classified_entity: .items* via(.kind)
    attributes:
      classified_entity: ATTRIBUTE_HOLDERS
      attribute_name: .attribute_name [MANAGEMENT_NAMES]
