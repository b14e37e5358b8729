version: 1
source: ISO/TS 10303-1263
private: [justification_assignment]
entities:
  Justification:
    mim: product {CAT('justification')}
    same: [id, name, description]
    attributes:
      context_description: .frame_of_reference* {.name = 'justification context description'} .discipline_type
  Justification_relationship:
    mim: product_relationship {.relating_product :Justification}
    same: [name, description]
    attributes:
      relating_justification: .relating_product
      related_justification: .related_product
  # The anchor is the link to the justification, not the group: that is what the SELECTs of
  # ISO/TS 10303-1293 list for this entity.
  Justification_assignment:
    mim: justification_group_assignment {.assigned_group :justification_assignment}
    attributes:
      role: .assigned_group :justification_assignment .name
      description: .assigned_group .description
      justification: .items*
      item: .assigned_group <-justification_item_group_assignment.assigned_group .items*
  Justification_support_assignment:
    mim: justification_support_assignment
    same: [description]
    attributes:
      role: .name
      justification: <-justification_group_assignment.assigned_group .items*
      support_item: <-justification_support_item_group_assignment.assigned_group .items*
