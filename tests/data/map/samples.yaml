# What the round-trip samples must be like: to meet the ARM's rules, and to keep clear of the losses that step-map(1)
# lists. Each arm_fill is made true before the sampler gives the other attributes random values.
version: 1
macros:
  IS_ITEM: <-Representation.items
entities:
  # The ARM's rules.
  Part:
    arm_fill: ["<-Product_category_assignment.products .category .name = 'part'"]
  View_definition_context:
    arm_fill: [<-Product_view_definition.initial_context if not <-Product_view_definition.additional_contexts]
  Representation_context:
    arm_fill: [<-Representation.context_of_items]
  Representation_item:
    arm_fill: [IS_ITEM]
  Numerical_item_with_global_unit:
    arm_fill: ["IS_ITEM :Property_value_representation"]
  Descriptive_document_property:
    arm_fill: ["IS_ITEM :Document_property_representation"]
  Numerical_document_property:
    arm_fill: ["IS_ITEM :Document_property_representation"]
  Document_property_representation:
    arm_fill:
      - .context_of_items .kind = 'document parameters'
      - <-Property_representation.rep
  Pre_defined_type_qualifier:
    arm_fill: [".name = 'nominal'"]
  Value_limit_with_global_unit:
    arm_fill: [".name = 'most'", ".limit .name = 'most'", "IS_ITEM :Property_value_representation", IS_ITEM .items* = .limit]
  Breakdown_version:
    arm_fill: [<-Breakdown_of.breakdown, ":Breakdown_version! .of_product"]
  Component_upper_level_identification:
    arm_fill:
      - .upper_assembly_relationship :Next_assembly_usage {.relating_view} .related_view
      - .relating_view = .upper_assembly_relationship .relating_view
      - .sub_assembly_relationship .relating_view = .upper_assembly_relationship .related_view
      - .sub_assembly_relationship .related_view
      - .related_view = .sub_assembly_relationship .related_view
  Assembly_relationship_substitution:
    arm_fill:
      - .base_relationship :Next_assembly_usage .relating_view
      - .substitute_relationship :Next_assembly_usage .relating_view = .base_relationship .relating_view
  Duration:
    arm_fill: [".unit :Time_unit"]
  Supplied_part_relationship:
    arm_fill: [".relation_type = 'supplied document'"]
  Document_location_identification:
    arm_fill: [".item :Digital_document_definition"]
  File_location_identification:
    arm_fill: [".item :Digital_file"]
  Standard_physical_quantity_symmetry:
    arm_fill: [".source_id = 'ISO-TS-10303-1099'", ".item_id = 'PS003'"]
  Standard_tensor_order_and_symmetry:
    arm_fill: [".source_id = 'ISO-TS-10303-1099'", ".item_id = 'TO003'"]

  # Units and values that the MIM can hold.
  Unit:
    arm_fill: [.si_unit = .T., ".name = 'kilonewton'"]
  Context_dependent_unit:
    arm_fill: [.si_unit = .F., ".name = 'pallet'"]
  Conversion_based_unit:
    arm_fill: [.si_unit = .F., ".name = 'dozen'"]
  Derived_unit:
    arm_fill: [.si_unit = .F., ".name = 'flow'"]
  Amount_of_substance_unit: {arm_fill: [".name = 'mole'"]}
  Electric_current_unit: {arm_fill: [".name = 'milliampere'"]}
  Length_unit: {arm_fill: [".name = 'micrometre'"]}
  Luminous_intensity_unit: {arm_fill: [".name = 'candela'"]}
  Mass_unit: {arm_fill: [".name = 'kilogram'"]}
  Plane_angle_unit: {arm_fill: [".name = 'radian'"]}
  Ratio_unit: {arm_fill: [.si_unit = .F., ".name = ''"]}
  Solid_angle_unit: {arm_fill: [".name = 'steradian'"]}
  Thermodynamic_temperature_unit: {arm_fill: [".name = 'degree celsius'"]}
  Time_unit: {arm_fill: [".name = 'second'"]}
  Value_with_unit:
    arm_fill:
      - .unit :Length_unit if .value_component :length_measure
      - .unit :Plane_angle_unit if .value_component :plane_angle_measure
      - .value_component :any_number_value = 2.5
  Numerical_representation_context:
    arm_fill: [".units* :Length_unit"]
  # Equal values of limits come back as one.
  Value_limit:
    arm_fill: [".limit :Value_with_unit {.unit} .value_component :any_string_value = serial"]
  Value_list:
    arm_fill: [".values* :Value_limit", ".values* :Measure_item_with_precision"]
  Value_set:
    arm_fill: [".values* :Value_list", ".values* :Value_range"]
  Value_range:
    arm_fill:
      - .lower_limit {.name = 'lower limit'} .unit :Length_unit
      - .upper_limit .name = 'upper limit'
      - .upper_limit .unit = .lower_limit .unit
      - IS_ITEM
      - IS_ITEM .items* = (.lower_limit | .upper_limit)
  Value_range_with_global_unit:
    arm_fill:
      - .lower_limit .name = 'lower limit'
      - .upper_limit .name = 'upper limit'
      - IS_ITEM :Property_value_representation
      - IS_ITEM .items* = (.lower_limit | .upper_limit)
  Value_with_tolerances:
    arm_fill:
      - .name = 'bore'
      - .item_value .name = 'bore'
      - IS_ITEM
      - IS_ITEM .items* = .item_value

  # So that the name stays when it comes back as a subtype, which needs none.
  Representation:
    arm_fill: [":Representation! .name = 'values'"]
  # People are located one at a time.
  Address_assignment:
    arm_fill: [".located_person_organizations* :Organization if not .located_person_organizations*"]

  # Attributes that share one place in the MIM.
  Class_of_activity:
    arm_fill: [.Class\id = 'A1', .Activity\id = 'A1']
  Drawing_sheet_revision_class_of_document:
    arm_fill: [.Class\id = 'D1', .Representation\id = 'D1']
  Schematic_element:
    arm_fill: [.Class\id = 'S1', .Representation\id = 'S1']

  # The rules of 1205's MIM, which its ARM states only in prose.
  Schematic_element_occurrence:
    arm_fill: [<-Usage_of_schematic_element_occurrence.part]
  Implicit_schematic_element_definition:
    arm_fill:
      - <-Derivation_of_schematic_element_definition.derived .base :Explicit_schematic_element_definition
        if not (<-Usage_of_schematic_element_occurrence.whole | <-Derivation_of_schematic_element_definition.derived)

  # Rules that only the MIM has.
  Draughting_approval_assignment:
    arm_fill: [".items* :Drawing_sheet_revision"]
  Local_time:
    arm_fill: [.minute_component = 30]
  Interface_connector_design_to_planned:
    arm_fill: [.design .of_product, .planned .of_product = .design .of_product]
  Interface_connector_design_to_realized:
    arm_fill: [.design .of_product, .realized .of_product = .design .of_product]
  Interface_connector_planned_to_realized:
    arm_fill: [.planned .of_product, .realized .of_product = .planned .of_product]
  # A role that is not there cannot be classified.
  Approval_assignment: {arm_fill: [".role = 'role' if <-Attribute_classification.classified_entity"]}
  Certification_assignment: {arm_fill: [".role = 'role' if <-Attribute_classification.classified_entity"]}
  Effectivity_assignment: {arm_fill: [".role = 'role' if <-Attribute_classification.classified_entity"]}

  # A plain version or view is of a plain product.
  Product_version:
    arm_fill: [":Product_version! .of_product"]
  Breakdown_element_version:
    arm_fill: [":Breakdown_element_version! .of_product"]
  Breakdown_element_definition:
    arm_fill: [":Breakdown_element_definition! .defined_version"]
  Product_view_definition:
    arm_fill:
      - ":Product_view_definition! .defined_version :Product_as_realized"
      - ":Product_view_definition! .defined_version"

  # Names that the mapping fixes.
  Requirement_collection_relationship: {arm_fill: [".relation_type = 'decomposition'"]}
  Tracing_relationship: {arm_fill: [".relation_type = 'tracing relationship'"]}
  Composition_of_state: {arm_fill: [".name = 'composition of state'"]}
  Sequence_of_state: {arm_fill: [".name = 'sequence of state'"]}
  State_transition: {arm_fill: [".name = 'state transition'"]}
  State_cause_effect: {arm_fill: [".name = 'state cause effect'"]}
  State_predicted_to_observed: {arm_fill: [".name = 'state predicted to observed'"]}
  Composition_of_state_definition: {arm_fill: [".name = 'composition of state definition'"]}
  Sequence_of_state_definition: {arm_fill: [".name = 'sequence of state definition'"]}
  State_transition_definition: {arm_fill: [".name = 'state transition definition'"]}
  State_cause_effect_definition: {arm_fill: [".name = 'state cause effect definition'"]}
  And_state_cause_effect_definition: {arm_fill: [".name = 'and state cause effect definition'"]}
  Or_state_cause_effect_definition: {arm_fill: [".name = 'or state cause effect definition'"]}
  Xor_state_cause_effect_definition: {arm_fill: [".name = 'xor state cause effect definition'"]}
  State_complement_definition: {arm_fill: [".name = 'state complement definition'"]}
  State_subset_definition: {arm_fill: [".name = 'state subset definition'"]}
  State_proper_subset_definition: {arm_fill: [".name = 'state proper subset definition'"]}
  State_symptom_definition: {arm_fill: [".name = 'state symptom definition'"]}
