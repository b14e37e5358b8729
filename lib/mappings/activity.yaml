version: 1
source: ISO/TS 10303-1047
entities:
  Activity:
    mim: executed_action
    same: [name, description, chosen_method]
    attributes:
      id: ID
  Activity_relationship:
    mim: action_relationship
    same: [name, description]
    attributes:
      relating_activity: .relating_action
      related_activity: .related_action
  Activity_status:
    mim: action_status
    same: [status]
    attributes:
      assigned_activity: .assigned_action
  Applied_activity_assignment:
    mim: applied_action_assignment
    same: [items]
    attributes:
      assigned_activity: .assigned_action
      role: ROLE .name
