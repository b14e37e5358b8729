version: 1
source: ISO/TS 10303-1271
entities:
  # What a state becomes when it has a property, as the MIM's subtypes imply.
  State: {widen: statechar_object}
  State_relationship: {widen: statechar_relationship_object}
  Applied_state_assignment: {widen: statechar_applied_object}
  State_definition: {widen: statechar_type_object}
  State_definition_relationship: {widen: statechar_type_relationship_object}
  Applied_state_definition_assignment: {widen: statechar_type_applied_object}

  # The name of an ascribable_state holds its kind. Here it can have an identification, which gives
  # the ARM name a place.
  State_assertion:
    attributes:
      name: IDENT('state name')
  State_assessment:
    attributes:
      name: IDENT('state name')
