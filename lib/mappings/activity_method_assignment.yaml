version: 1
source: ISO/TS 10303-1249
entities:
  Activity_method_relationship:
    mim: action_method_relationship
    same: [name, description, relating_method, related_method]
  Applied_activity_method_assignment:
    mim: applied_action_method_assignment
    same: [items]
    attributes:
      assigned_activity_method: .assigned_action_method
      role: .role .name
