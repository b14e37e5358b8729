version: 1
source: ISO/TS 10303-1364
entities:
  Event_assignment:
    mim: applied_event_occurrence_assignment
    same: [items]
    attributes:
      assigned_event: .assigned_event_occurrence
      role: .role .name
