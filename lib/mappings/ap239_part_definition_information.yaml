# The module's other clauses only add members to SELECTs, which needs no route.
version: 1
source: ISO/TS 10303-1293
macros:
  # 5.1.7. The name of a view stays 'name', although the MIM stores it as a description.
  PART_NAMES: >-
    'context_description' = 'discipline_type' if .items* :product_context,
    'application_domain' = 'application' if .items* :application_context,
    'role' = 'name' if .items* (:justification_assignment | :justification_support_assignment),
    'relation_type' = 'name' if .items* (:Product_version_relationship | :View_definition_relationship)
  JUSTIFICATION_GROUP: .items* via(:justification_group_assignment .assigned_group :justification_assignment)
  INDIVIDUALS: <-applied_effectivity_context_assignment.assigned_effectivity_assignment
    {.role .name = 'product as individual effectivity'}
entities:
  # 5.1.6: what has a property is a characterized_object.
  Address: {widen: characterized_address}
  Hierarchical_interface_connection: {widen: characterized_hierarchical_interface_connection}
  Interface_connection: {widen: characterized_interface_connection}
  Interface_connector_occurrence: {widen: characterized_interface_connector_occurrence}
  Interface_definition_connection:
    forms:
      - when: <-Assigned_property.described_element
        mim: characterized_interface_definition_connection
  Person: {widen: characterized_person}
  Person_in_organization: {widen: characterized_person_and_organization}
  Project: {widen: characterized_organizational_project}
  # 5.1.6.6 names the second subtype in both of its alternatives.
  Organization_or_person_in_organization_assignment:
    forms:
      - when: SELF {<-Assigned_property.described_element} .assigned_entity :Organization
        mim: characterized_applied_organization_assignment
      - when: <-Assigned_property.described_element
        mim: characterized_applied_person_and_organization_assignment

  # 5.1.1.14: an alias goes to the group, and any other identification to the link to it.
  Identification_assignment:
    attributes:
      items: IDENTIFIED | JUSTIFICATION_GROUP
  Alias_identification:
    attributes:
      items: JUSTIFICATION_GROUP | IDENTIFIED

  # 5.1.18.13: a file is effective at its type.
  Effectivity_assignment:
    attributes:
      items: .items* via(:document_file .kind) | .items*

  # 5.1.7
  Attribute_classification:
    forms:
      - when: SELF {.attribute_name = 'context_description'} .classified_entity* :Justification
        mim: applied_attribute_classification_assignment {.items* :product_context!}
        attributes:
          classified_entity: .items* via(.frame_of_reference*)
      - when: SELF {.attribute_name = 'application_domain'} .classified_entity* :View_definition_context
        mim: applied_attribute_classification_assignment {.items* :application_context!}
        attributes:
          classified_entity: .items* via(.frame_of_reference)
    attributes:
      classified_entity: ATTRIBUTE_HOLDERS | .items* via(.assigned_group)
      attribute_name: .attribute_name [PART_NAMES, PROPERTY_NAMES, DOCUMENT_NAMES, MANAGEMENT_NAMES]

  # 5.1.24. The path there starts at the context assignment. The anchor here is the effectivity at its
  # far end, so that the object can stand wherever an Effectivity can.
  Product_as_individual_effectivity:
    mim: effectivity {<-applied_effectivity_assignment.assigned_effectivity INDIVIDUALS}
    attributes:
      items: <-applied_effectivity_assignment.assigned_effectivity {INDIVIDUALS} .items*
        & <-applied_effectivity_assignment.assigned_effectivity INDIVIDUALS .items*
        | <-applied_effectivity_assignment.assigned_effectivity {INDIVIDUALS} .items*
    note: The individuals are the items of the effectivity assignment. Writing repeats them in its context.
