version: 1
source: ISO/TS 10303-1205, 5.1
macros:
  SOURCE: .mapping_source .mapped_representation
  HOLDER: <-representation.items
  ORIGIN: :axis2_placement_2d .location .coordinates = (0., 0.)
# A placement that two elements shared would look like a cycle of mapped items.
private: [axis2_placement_2d]
entities:
  Schematic_element:
    mim: schematic_element
    lost:
      items: A schematic element holds only placements, annotation and its relationships.
    fill:
      - .representation\name = serial
      - .context_of_items :geometric_representation_context .coordinate_space_dimension = 2
      - .items* ORIGIN
    arm_fill:
      - .items* :String_representation_item
      - .Representation\id = ''
    note: The class and the representation share one id_attribute, so their ids must be equal.
  Schematic_element_definition: {mim: schematic_element_definition}
  Explicit_schematic_element_definition:
    mim: explicit_schematic_element_definition
    attributes:
      explicit_parts: .items* :draughting_annotation_occurrence
  Implicit_schematic_element_definition: {mim: implicit_schematic_element_definition}
  Schematic_element_occurrence: {mim: schematic_element_occurrence}

  Composition_of_schematic_element_occurrence:
    mim: composition_of_schematic_element_occurrence
    attributes:
      part: SOURCE
      whole: HOLDER
    # The ARM has no positions: each relationship maps its source's origin onto the holder's.
    fill: &in_place
      - .mapping_source {.mapping_origin = .mapped_representation .items* :axis2_placement_2d}
      - .mapping_target ORIGIN
  Connection_of_schematic_element_occurrence:
    mim: connection_of_schematic_element_occurrence
    attributes:
      side_1: SOURCE
      side_2: HOLDER
    fill: *in_place
  Definition_of_schematic_element_occurrence:
    mim: definition_of_schematic_element_occurrence
    attributes:
      superset: SOURCE
      subset: HOLDER
      name: .name
    lost:
      id: &item A mapped item has only a name.
      description: *item
    inferred: [name]
    fill: *in_place
  Derivation_of_schematic_element_definition:
    mim: derivation_of_schematic_element_definition
    attributes:
      base: SOURCE
      derived: HOLDER
    fill: *in_place
  Usage_of_schematic_element_occurrence:
    mim: usage_of_schematic_element_occurrence
    attributes:
      part: SOURCE
      whole: HOLDER
    fill: *in_place
