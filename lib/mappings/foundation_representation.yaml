version: 1
source: ISO/TS 10303-1006
entities:
  Representation:
    mim: representation
    same: [name, context_of_items, items]
    attributes:
      id: ID
      description: DESC
    arm_fill:
      - :Representation! .name = ''
  Representation_context:
    mim: representation_context
    attributes:
      id: .context_identifier
      kind: .context_type
  Numerical_representation_context:
    forms:
      - when: .units*
        mim: global_unit_assigned_context
      - when: .accuracies*
        mim: global_uncertainty_assigned_context
    mim: representation_context
    attributes:
      units: :global_unit_assigned_context .units*
      accuracies: :global_uncertainty_assigned_context .uncertainty*
    note: With neither units nor accuracies it comes back as a Representation_context.
  Representation_item:
    mim: representation_item
    same: [name]
  String_representation_item:
    mim: descriptive_representation_item
    attributes:
      string_value: .description
  Representation_relationship:
    mim: representation_relationship
    same: [description, rep_1, rep_2]
    attributes:
      relation_type: .name
    arm_fill:
      - :Representation_relationship! .relation_type = ''
      - :Representation_relationship! .description = ''
