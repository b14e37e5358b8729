version: 1
source: ISO/TS 10303-1270
private: [message_contents_group]
macros:
  CONTENT(x): .items* :descriptive_representation_item {.name = x} .description
entities:
  Message:
    mim: structured_message {CAT('message')}
    same: [id]
    attributes:
      message_type: .name
      purpose: .description
      contains: <-containing_message.items .message_contents_group
        <-message_contents_assignment.message_contents_group .items*
      defined_by: <-applied_organization_assignment.items {.role .name = 'message definer'} .assigned_organization
        | <-applied_person_and_organization_assignment.items {.role .name = 'message definer'}
        .assigned_person_and_organization
    inferred: [defined_by]
    note: The table gives a definer no role, which would make one of anybody assigned to the message.
  Content_item:
    mim: representation {.context_of_items .context_type = 'message content item'}
    attributes:
      # The first spelling is the table's.
      item_identifier: CONTENT('message content item identifer') | CONTENT('message content item identifier')
      item_type: CONTENT('message content item type')
      access_comment: CONTENT('message content access comment')
  Message_relationship:
    mim: message_relationship
    attributes:
      relating: .relating_message
      related: .related_message
      relation_type: .name
    inferred: [relating]
    note: The table sends both ends to related_product.
