version: 1
source: ISO/TS 10303-1256
entities:
  State:
    mim: state_observed
    same: [name, description]
    note: One that is neither observed nor predicted comes back as a State_observed.
  State_observed:
    mim: state_observed {not :state_predicted}
  State_predicted: {mim: state_predicted}
  State_role:
    mim: state_observed_role
    same: [name, description]
  Applied_state_assignment:
    mim: applied_state_observed_assignment
    same: [role]
    attributes:
      described_state: .assigned_state_observed
      assigned_to: .items*
  State_assertion:
    mim: ascribable_state {.name = 'state assertion'}
    same: [name, description]
    attributes:
      asserted_state: .ascribed_state_observed
      conformance_state: .pertaining_state_type
    inferred: [name, description]
  State_assessment:
    mim: ascribable_state {.name = 'state assessment'}
    same: [name, description]
    attributes:
      assessed_state: .ascribed_state_observed
      comparable_state: .pertaining_state_type
    inferred: [name, description]
  Defined_state_relationship:
    mim: ascribable_state_relationship
    same: [name, description]
    attributes:
      definitive_state: .relating_ascribable_state
      defined_state: .related_ascribable_state
    inferred: [name, description]
  State_relationship:
    mim: state_observed_relationship
    same: [name, description]
    attributes:
      relating: .relating_state_observed*
      related: .related_state_observed*
  Composition_of_state:
    mim: state_observed_relationship {.name = 'composition of state'}
  Sequence_of_state:
    mim: state_observed_relationship {.name = 'sequence of state'}
  State_transition:
    mim: state_observed_relationship {.name = 'state transition'}
  State_cause_effect:
    mim: state_observed_relationship {.name = 'state cause effect'}
  State_predicted_to_observed:
    mim: state_observed_relationship {.name = 'state predicted to observed'}
