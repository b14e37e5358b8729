version: 1
source: ISO/TS 10303-1059
entities:
  Effectivity_assignment:
    mim: applied_effectivity_assignment
    same: [assigned_effectivity, items]
    attributes:
      role: ROLE .name
