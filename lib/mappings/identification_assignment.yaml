version: 1
source: ISO/TS 10303-1021
entities:
  Identification_assignment:
    mim: applied_identification_assignment
    same: [items]
    attributes:
      identifier: .assigned_id
      role: .role .name
      description: .role .description
