# Loaded after the module's own files when a CAD file is mapped to ARM, and never for writing.
# Exporters bend the MIM, and AP203 has entities of its own; these routes read both.
version: 1
macros:
  CALLED(x): <-product_related_product_category.products .name ~ x
  CATEGORY: <-Product_category_assignment.products .category .name
  IS_VALIDATION: .name ~ 'geometric validation property' | .name ~ 'geometric_validation_property'
  SOLIDS_SHAPE: .definition :shape_aspect .of_shape
entities:
  # Exporters call the category 'detail', 'assembly', 'product', the part's own name or nothing.
  Part:
    mim: product {not CALLED('document')} {not CALLED('requirement')} {not CALLED('justification')}
      {not CALLED('interface connector')} {not CALLED('interface specification')}
    arm_fill:
      - CATEGORY = 'part' if not CATEGORY in ('part', 'raw material', 'tool')
  Document:
    mim: product {CALLED('document')}
  Requirement:
    mim: product {CALLED('requirement')}
  Product_category_hierarchy:
    mim: product_category_relationship
  # The MIM wants these unique, and the ARM does not, so a repeat could not be mapped back.
  Product_version:
    distinct: [id, of_product]
  View_definition_usage:
    # The ARM has one kind of usage, which readers take for a component of an assembly.
    mim: product_definition_usage {not (:make_from_usage_option | :specified_higher_usage_occurrence
      | :promissory_usage_occurrence | :multi_level_reference_designator)}
    distinct: [id, relating_view, related_view]
  Product_view_definition:
    arm_fill:
      - .initial_context

  # The ARM has no shapes, so a property of a view's shape, such as its volume, becomes one of the view.
  # Some exporters state these for each solid only.
  Assigned_property:
    mim: property_definition {not :product_definition_shape}
    attributes:
      described_element: .definition | .definition :product_definition_shape .definition
        | SELF {IS_VALIDATION} {not SOLIDS_SHAPE <-property_definition.definition .description = .description}
          SOLIDS_SHAPE .definition
  Numerical_item_with_global_unit:
    forms:
      - mim: integer_representation_item
        attributes: {value_component: .the_value}
      - mim: real_representation_item
        attributes: {value_component: .the_value}
  Class:
    forms:
      - mim: group {<-applied_classification_assignment.assigned_class :Classification_assignment}
  External_class_library:
    forms:
      - mim: external_source {<-externally_defined_class.source :External_class}
  Subset:
    forms:
      - mim: group_relationship {.name = 'class hierarchy'}
        attributes: {superset: .relating_group, subset: .related_group}

  # AP203 gives the date of an approval no role.
  Approval:
    attributes:
      actual_date: <-approval_date_time.dated_approval {ROLE .name = 'actual' | not ROLE} .date_time
  Approval_assignment:
    forms: [{mim: cc_design_approval}]
  Certification_assignment:
    forms: [{mim: cc_design_certification}]
  Contract_assignment:
    forms: [{mim: cc_design_contract}]
  Date_or_date_time_assignment:
    forms: [{mim: cc_design_date_and_time_assignment}]
  Organization_or_person_in_organization_assignment:
    forms: [{mim: cc_design_person_and_organization_assignment}]
  Security_classification_assignment:
    forms: [{mim: cc_design_security_classification}]
