# Loaded after the module's own files when a CAD file is mapped to ARM, and never for writing.
# Exporters bend the MIM, and AP203 has entities of its own; these routes read both.
version: 1
macros:
  LISTS_MEMBERS: <-product_category_relationship.sub_category .name = 'class members'
  CALLED(x): <-product_related_product_category.products {not LISTS_MEMBERS} .name ~ x
  IN_LIBRARY: "{.name = 'class library'}"
  VERSIONS: .items* :product_definition :Product_view_definition .formation
  CATEGORY: <-Product_category_assignment.products .category .name
  IS_VALIDATION: .name ~ 'geometric validation property' | .name ~ 'geometric_validation_property'
  SHAPED_VIEW: (SELF | <-representation_relationship.rep_1 {not :representation_relationship_with_transformation} .rep_2
    | <-representation_relationship.rep_2 {not :representation_relationship_with_transformation} .rep_1)
    <-shape_definition_representation.used_representation .definition :product_definition_shape .definition
    :product_definition
  MAPPING_VIEW: <-representation.items SHAPED_VIEW
  MAPPED_VIEW: .mapping_source .mapped_representation SHAPED_VIEW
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
  Next_assembly_usage:
    forms:
      # An assembly that has no usages places its parts as mapped items.
      - mim: mapped_item {MAPPED_VIEW} {not MAPPING_VIEW .formation .of_product = MAPPED_VIEW .formation .of_product}
          {MAPPING_VIEW {not <-product_definition_relationship.relating_product_definition}}
          {not MAPPED_VIEW <-product_definition_relationship.relating_product_definition .related_product_definition
          = MAPPING_VIEW}
        attributes:
          relating_view: MAPPING_VIEW
          related_view: MAPPED_VIEW
          location_indicator: .name
    mim: assembly_component_usage {not (:promissory_usage_occurrence | :specified_higher_usage_occurrence
      | :multi_level_reference_designator)}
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
    forms:
      - mim: material_designation
        attributes:
          name: "'material'"
          description: .name
          described_element: .definitions* | .definitions* :product_definition_shape .definition
        arm_fill:
          - <-Property_representation.property .rep {.name = ''} .items* :String_representation_item .string_value
            = .description
  # The ARM has no truth values among its items.
  String_representation_item:
    forms:
      - mim: boolean_representation_item
        attributes:
          string_value: .the_value ['true' = .T., 'false' = .F.]
      - mim: logical_representation_item
        attributes:
          string_value: .lit_value ['true' = .T., 'false' = .F., 'unknown' = .U.]
  Numerical_item_with_global_unit:
    forms:
      - mim: integer_representation_item
        attributes: {value_component: .the_value}
      - mim: real_representation_item
        attributes: {value_component: .the_value}

  # The first edition of AP203 has documents for classes, and the PDM schema categories: see stepkit-rules(5).
  Class:
    forms:
      - mim: group {<-applied_classification_assignment.assigned_class :Classification_assignment}
  External_class_library:
    forms:
      - mim: external_source {<-externally_defined_class.source :External_class}
      - mim: document {<-document_relationship.relating_document IN_LIBRARY}
        same: [id, description]
        fill: [.name = 'class library', .kind .product_data_type = 'design_specification']
      - mim: product_category {<-product_category_relationship.category IN_LIBRARY}
        attributes: {id: .name}
        fill: [.description = 'class library']
  External_class:
    forms:
      # The document's own id only repeats those of the library and the class.
      - mim: document_with_class {<-document_relationship.related_document IN_LIBRARY}
        attributes:
          id: .class
          external_source: <-document_relationship.related_document IN_LIBRARY .relating_document
        fill: [.id, .kind .product_data_type = 'design_specification']
      - mim: product_category {<-product_category_relationship.sub_category IN_LIBRARY}
        attributes:
          external_source: <-product_category_relationship.sub_category IN_LIBRARY .category
  Classification_assignment:
    forms:
      - mim: cc_design_specification_reference {.assigned_document :External_class}
        attributes:
          assigned_class: .assigned_document
          items: SELF {.source = 'class of product'} VERSIONS :Product_version .of_product
            | SELF {.source = 'class of version'} VERSIONS
            | SELF {not .source in ('class of product', 'class of version')} .items*
        fill: [.source = 'class of definition']
      - mim: product_category_relationship {.name = 'class members'}
        attributes:
          assigned_class: .category
          items: .sub_category :product_related_product_category .products*
        fill: [.sub_category .name = .category .name]
  Subset:
    forms:
      - mim: group_relationship {.name = 'class hierarchy'}
        attributes: {superset: .relating_group, subset: .related_group}
      - mim: document_relationship {.name = 'class hierarchy'}
        attributes: {superset: .relating_document, subset: .related_document}
      - mim: product_category_relationship {.name = 'class hierarchy'}
        attributes: {superset: .category, subset: .sub_category}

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
