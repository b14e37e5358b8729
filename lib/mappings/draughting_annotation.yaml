version: 1
source: ISO/TS 10303-1206
entities:
  Draughting_annotation_occurrence:
    mim: draughting_annotation_occurrence
    attributes:
      name: .name
    lost:
      id: &item In the MIM an annotation is an item, not a representation.
      description: *item
      context_of_items: *item
      items: *item
    fill:
      - :geometric_representation_item .item :cartesian_point .coordinates = (0., 0.)
      - .styles* .styles* :null_style = .NULL.
      # An item has to be in some representation, also when it is no explicit part.
      - <-representation.items .context_of_items :geometric_representation_context
        .coordinate_space_dimension = 2 if not <-representation.items :Schematic_element
    arm_fill:
      - .items* :String_representation_item
    inferred: [name]
    note: The ARM has no geometry and no styles, so an annotation is written as an unstyled point.
