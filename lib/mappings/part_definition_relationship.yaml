version: 1
source: ISO/TS 10303-1055
entities:
  Make_from_relationship:
    mim: make_from_usage_option
    attributes:
      quantity: .quantity {not .value_component = 'not stated'}
      priority: .ranking
    fill:
      - .ranking = 0
      - .quantity {.value_component :descriptive_measure = 'not stated'}
        .unit_component :context_dependent_unit .name = ''
