version: 1
source: ISO/TS 10303-1014
entities:
  Date_or_date_time_assignment:
    forms:
      - when: .assigned_date :Calendar_date
        mim: applied_date_assignment
      - mim: applied_date_and_time_assignment
    attributes:
      assigned_date: .assigned_date | .assigned_date_and_time
      role: .role .name
      items: .items*
