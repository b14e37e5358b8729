version: 1
source: ISO/TS 10303-1248
macros:
  # The MIM relates views only, so the version of a breakdown has one that stands in for it.
  BREAKDOWN: .relating_product_definition .formation
entities:
  Breakdown:
    mim: product {CAT('breakdown')}
  Breakdown_version:
    mim: product_definition_formation {.of_product :Breakdown}
  Breakdown_of:
    mim: breakdown_of
    same: [id, name, description]
    attributes:
      breakdown: BREAKDOWN
      of_view: .related_product_definition
  Breakdown_context:
    mim: breakdown_context
    same: [id, name, description]
    attributes:
      breakdown: BREAKDOWN
      breakdown_element: .related_product_definition
  Breakdown_element:
    mim: product {CAT('breakdown element')}
  Breakdown_element_version:
    mim: product_definition_formation {.of_product :Breakdown_element}
  Breakdown_element_definition:
    forms:
      - mim: product_definition {.formation :Breakdown_element_version}
          {.frame_of_reference .name = 'breakdown element definition'}
    mim: product_definition {.formation :Breakdown_element_version}
  Breakdown_element_usage:
    forms:
      - mim: breakdown_element_usage
    # Later editions have this form.
    mim: product_definition_usage {.relating_product_definition :Breakdown_element_definition}
      {.related_product_definition :Breakdown_element_definition}
    attributes:
      name: .name
      relation_type: IDENT('relation type')
    inferred: [relation_type]
    note: The table gives name and relation_type one place.
  Product_definition_element_relationship:
    mim: product_definition_element_relationship
    same: [name, description]
    attributes:
      id: ID
      breakdown: <-breakdown_element_group_assignment.assigned_group .items*
      product: <-product_definition_group_assignment.assigned_group .items*
  Breakdown_element_realization:
    mim: breakdown_element_realization
