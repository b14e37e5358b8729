version: 1
source: ISO/TS 10303-1259
entities:
  Activity_actual:
    mim: action_actual
  Activity_happening:
    mim: action_happening
    inferred: true
    note: The table has a plain action_relationship, which is read as an Activity_relationship.
