version: 1
source: ISO/TS 10303-1064
entities:
  Event:
    mim: event_occurrence
    same: [id, name, description]
    attributes:
      planned_start_date: DATE('planned start date')
      actual_start_date: DATE('actual start date')
  Relative_event:
    mim: relative_event_occurrence
    same: [base_event, offset]
  Event_relationship:
    mim: event_occurrence_relationship
    same: [description, relating_event, related_event]
    attributes:
      relation_type: .name
