version: 1
source: ISO/TS 10303-1044
entities:
  Certification:
    mim: certification
    same: [name]
    attributes:
      description: .purpose
      kind: .kind .description
  Certification_assignment:
    mim: applied_certification_assignment
    same: [assigned_certification, items]
    attributes:
      role: ROLE .name
