version: 1
source: ISO/TS 10303-1254
macros:
  PARAMETER(x): <-applied_group_assignment.assigned_group {ROLE .name = x} .items*
entities:
  Condition_evaluation:
    mim: executed_action {.chosen_method :Condition}
    same: [name, description]
    attributes:
      result: <-action_status.assigned_action .status [.T. = 'true', .F. = 'false', .U. = 'unknown']
      condition: .chosen_method
    inferred: [result]
    note: The table has action, which can have no status, and does not spell the three results.
  Condition_evaluation_assignment:
    mim: applied_action_assignment {ROLE .name = 'condition evaluation assignment'}
    attributes:
      assigned_condition_evaluation: .assigned_action
      item: .items*
  Condition_evaluation_parameter:
    mim: applied_action_assignment {ROLE .name = 'condition evaluation parameter'}
    attributes:
      name: GIVEN
      description: ROLE .description
      condition_evaluation: .assigned_action
      evaluation_parameter: .items*
  Related_condition_parameter:
    mim: group {<-applied_group_assignment.assigned_group ROLE .name = 'condition parameter'}
    same: [name, description]
    attributes:
      conditon_evaluation_parameter: PARAMETER('condition evaluation parameter')
      condition_parameter: PARAMETER('condition parameter')
