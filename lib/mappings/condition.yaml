version: 1
source: ISO/TS 10303-1253
entities:
  Condition:
    forms:
      - mim: condition
    mim: action_method
      {<-applied_action_method_assignment.assigned_action_method .role .name in ('condition assignment',
      'condition parameter')}
    same: [name, description]
    note: The table is older than the MIM's own subtype. Its plain action_method is read where a role shows
      that it is a condition.
  Condition_assignment:
    mim: applied_action_method_assignment {.role .name = 'condition assignment'}
    attributes:
      assigned_condition: .assigned_action_method
      item: .items*
  Condition_parameter:
    forms:
      # The MIM wants an item, so the condition is related to itself as a placeholder.
      - when: not .parameter
        mim: applied_action_method_assignment {.role .name = 'condition parameter'}
          {.items* :action_method_relationship .name = 'no parameter'}
        attributes:
          parameter: .items* {not :action_method_relationship}
        fill:
          - .items* :action_method_relationship .relating_method = .assigned_action_method
          - .items* :action_method_relationship .related_method = .assigned_action_method
    mim: applied_action_method_assignment {.role .name = 'condition parameter'}
    attributes:
      name: GIVEN
      description: .role .description
      condition: .assigned_action_method
      parameter: .items*
  Condition_relationship:
    mim: action_method_relationship {.relating_method :Condition}
    same: [name, description]
    attributes:
      relating_condition: .relating_method
      related_condition: .related_method
