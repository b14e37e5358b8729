version: 1
source: ISO/TS 10303-1255
macros:
  # The last condition makes the mark a satellite of the members too, so that it is no identification of theirs.
  MARK(x): <-applied_identification_assignment.items {.role .name = x}
  MARKED(x): MARK(x) .items* :state_type {MARK(x)}
entities:
  Sequence_of_state_definition:
    mim: state_type_relationship {.name = 'sequence of state definition'}
  State_cause_effect_definition:
    mim: state_type_relationship {.name = 'state cause effect definition'}
  And_state_cause_effect_definition:
    mim: state_type_relationship {.name = 'and state cause effect definition'}
  Or_state_cause_effect_definition:
    mim: state_type_relationship {.name = 'or state cause effect definition'}
  Xor_state_cause_effect_definition:
    mim: state_type_relationship {.name = 'xor state cause effect definition'}
  State_complement_definition:
    forms:
      - mim: state_type_relationship {.name = 'state complement definition'}
          {MARK('state complement set 2')}
        attributes:
          set_1: MARKED('state complement set 1') & .related_state_type*
          set_2: MARKED('state complement set 2') & .related_state_type*
    mim: state_type_relationship {.name = 'state complement definition'}
    attributes:
      set_2: .related_state_type*
    inferred: [set_1, set_2]
    note: The table sends both sets to one MIM attribute. Identifications tell them apart; without them, each
      is read as the union of both.
  State_subset_definition:
    mim: state_type_relationship {.name = 'state subset definition'}
  State_proper_subset_definition:
    mim: state_type_relationship {.name = 'state proper subset definition'}
  State_symptom_definition:
    mim: state_type_relationship {.name = 'state symptom definition'}
