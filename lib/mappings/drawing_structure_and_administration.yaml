version: 1
source: ISO/TS 10303-1207
entities:
  Drawing_sheet_revision:
    mim: drawing_sheet_revision
    fill:
      - .context_of_items :geometric_representation_context .coordinate_space_dimension = 2
      - .items* :planar_box {.size_in_x = 297.} {.size_in_y = 210.} .placement :axis2_placement_2d
        .location .coordinates = (0., 0.)
      - <-presentation_size.unit .size = .items* :planar_box
    arm_fill:
      - .items* :String_representation_item
  Drawing_revision:
    mim: drawing_revision
    lost:
      id: &set In the MIM a drawing is a set of sheets, not a representation.
      name: *set
      description: *set
      context_of_items: *set
      items: *set
    fill:
      - .revision_identifier = serial
      # A drawing needs at least one area, and the ARM does not say which sheets are its own.
      - <-area_in_set.in_set .area
        {.context_of_items :geometric_representation_context .coordinate_space_dimension = 2}
        {.items* :planar_box .placement :axis2_placement_2d .location .coordinates = (0., 0.)}
        {<-presentation_size.unit .size = .items* :planar_box}
    arm_fill:
      - .items* :String_representation_item
  Draughting_approval_assignment:
    mim: draughting_approval_assignment
    attributes:
      items: .approved_items*
