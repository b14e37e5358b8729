version: 1
source: ISO/TS 10303-1340
entities:
  Name_assignment:
    mim: applied_name_assignment
    attributes:
      name: .assigned_name
      role: ROLE .name
      items: .item
