version: 1
source: ISO/TS 10303-1255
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
    mim: state_type_relationship {.name = 'state complement definition'}
    attributes:
      set_2: .related_state_type*
    note: The two sets share one MIM attribute, so each comes back as their union.
  State_subset_definition:
    mim: state_type_relationship {.name = 'state subset definition'}
  State_proper_subset_definition:
    mim: state_type_relationship {.name = 'state proper subset definition'}
  State_symptom_definition:
    mim: state_type_relationship {.name = 'state symptom definition'}
