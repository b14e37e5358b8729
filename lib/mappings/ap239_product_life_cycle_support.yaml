version: 1
source: ISO/TS 10303-439
required:
  - application_protocol_definition {.application_interpreted_model_schema_name = 'product_life_cycle_support'}
    {.status = 'international standard'} {.application_protocol_year = 2005}
  # The context of the protocol must have an element.
  - product_context
macros:
  CATEGORY: <-Product_category_assignment.products .category .name
entities:
  # The MIM lets a product have only one of the categories that it lists. A part has 'part', so those
  # that refine it are written with a capital.
  Product_category:
    attributes:
      name: .name ['assembly' = 'Assembly', 'detail' = 'Detail', 'prototype part' = 'Prototype part',
        'spare part' = 'Spare part', 'standard' = 'Standard']
  Part:
    forms:
      - mim: product {IS_PART}
    mim: product {<-product_related_product_category.products
      .name in ('assembly', 'detail', 'prototype part', 'spare part', 'standard')}
    arm_fill:
      - CATEGORY = 'part' if not CATEGORY in ('part', 'raw material', 'tool')
  Alternate_part_relationship:
    mim: alternate_product_relationship {.alternate :Part} {.base :Part}

  # The MIM wants these unique. PLCS data gives them all the id '/IGNORE'.
  Product_version:
    distinct: [id, of_product]
  View_definition_usage:
    distinct: [id, relating_view, related_view]

  # These texts are optional in the modules, and not in AP239.
  Product_view_definition:
    arm_fill: [.id = '']
  Product_version_relationship:
    arm_fill: [.relation_type = '']
  Representation:
    arm_fill: [.name = '']
    # The ARM has lists of numbers only, so the texts in a list become items of the representation.
    attributes:
      items: .items* | .items* :compound_representation_item .item_element* :descriptive_representation_item
  Representation_item:
    arm_fill: [.name = '']
    # The MIM has no item outside a representation.
    fill:
      - <-representation.items if SELF {not <-representation.items} {not <-compound_representation_item.item_element}
  String_representation_item:
    arm_fill: [<-Representation.items]

  # No other object can hold a limit that has further qualifiers.
  Value_limit:
    mim: measure_representation_item + qualified_representation_item {IS_LIMIT} {not IN_A_RANGE}

  Applied_activity_assignment: {widen: characterized_applied_action_assignment}
  Applied_activity_method_assignment: {widen: characterized_applied_action_method_assignment}

  # The published long form, where it is installed, lacks the supertypes that have these routes.
  External_class_library:
    attributes:
      id: .source_id :identifier
      description: DESC
  Property_representation:
    attributes: {property: .definition, rep: .used_representation, role: NAME, description: DESC}
  Independent_property_representation:
    attributes: {property: .definition, rep: .used_representation, role: NAME, description: DESC}
