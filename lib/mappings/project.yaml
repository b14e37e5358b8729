version: 1
source: ISO/TS 10303-1061
entities:
  Project:
    mim: organizational_project
    same: [name, description, responsible_organizations]
    attributes:
      id: ID
      planned_start_date: DATE('planned start') | EVENT('planned start')
      planned_end_date: DATE('planned end') | EVENT('planned end')
      actual_start_date: DATE('actual start')
      actual_end_date: DATE('actual end')
  Project_assignment:
    mim: applied_organizational_project_assignment
    same: [items]
    attributes:
      assigned_project: .assigned_organizational_project
      role: .role .name
  Project_relationship:
    mim: organizational_project_relationship
    same: [description]
    attributes:
      relation_type: .name
      relating_project: .relating_organizational_project
      related_project: .related_organizational_project
