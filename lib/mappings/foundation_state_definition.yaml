version: 1
source: ISO/TS 10303-1469
entities:
  State_definition:
    mim: state_type
    same: [name, description]
  State_definition_role:
    mim: state_type_role
    same: [name, description]
  Applied_state_definition_assignment:
    mim: applied_state_type_assignment
    same: [role]
    attributes:
      described_state_definition: .assigned_state_type
      assigned_to: .items*
  State_definition_relationship:
    mim: state_type_relationship
    same: [name, description]
    attributes:
      relating: .relating_state_type*
      related: .related_state_type*
  Composition_of_state_definition:
    mim: state_type_relationship {.name = 'composition of state definition'}
  State_transition_definition:
    mim: state_type_relationship {.name = 'state transition definition'}
