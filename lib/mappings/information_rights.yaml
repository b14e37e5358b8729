version: 1
source: ISO/TS 10303-1241
entities:
  Information_right:
    mim: information_right
    same: [name, description]
    attributes:
      id: IDENT('identifier')
      restriction: .consequence
    fill:
      - .purpose = 'information right'
  Information_usage_right:
    mim: information_usage_right
    same: [name]
    attributes:
      id: IDENT('identifier')
      comment: .consequence
      grants_right: <-right_to_usage_association.relating_method {.name = 'right to usage association'}
        .related_method
        | <-action_method_relationship.relating_method {.name = 'right to usage association'} .related_method
    fill:
      - .purpose = 'information usage right'
    note: The link to a granted right is written as the MIM's subtype, and read as the table's plain entity too.
  Information_usage_right_relationship:
    mim: usage_association
    same: [relating, related]
    attributes:
      relation_type: .description
    fill:
      - .name = 'information usage right relationship'
  Applied_information_usage_right:
    mim: applied_usage_right
    attributes:
      item: .items*
      right_applied: .assigned_action .chosen_method
