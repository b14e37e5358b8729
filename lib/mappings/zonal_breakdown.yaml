version: 1
source: ISO/TS 10303-1217
macros:
  MEMBERS: <-applied_group_assignment.assigned_group
entities:
  Zone_breakdown:
    mim: product {CAT('zone breakdown')}
  Zone_breakdown_version:
    mim: product_definition_formation {.of_product :Zone_breakdown}
  Zone_breakdown_context:
    mim: zone_breakdown_context
  Zone_element:
    mim: product {CAT('zone element')}
  Zone_element_version:
    mim: product_definition_formation {.of_product :Zone_element}
  Zone_element_definition:
    forms:
      - mim: product_definition {.formation :Zone_element_version}
          {.frame_of_reference .name = 'zone definition'}
    mim: product_definition {.formation :Zone_element_version}
  Zone_element_usage:
    mim: zone_element_usage
  In_zone:
    mim: in_zone
    same: [name, description]
    attributes:
      id: ID
      zone: MEMBERS {ROLE .name = 'zone'} .items* | MEMBERS {not ROLE} .items* :Zone_element_definition
      located_item: MEMBERS {ROLE .name = 'located item'} .items*
        | MEMBERS {not ROLE} .items* {not :Zone_element_definition}
    inferred: [zone, located_item]
    note: The table gives the two members no roles, and so cannot say which of two zones lies in the other.
