version: 1
source: ISO/TS 10303-1214
entities:
  System_breakdown:
    mim: product {CAT('system breakdown')}
  System_breakdown_version:
    mim: product_definition_formation {.of_product :System_breakdown}
  System_breakdown_context:
    mim: system_breakdown_context
  System_element:
    mim: product {CAT('system element')}
  System_element_version:
    mim: product_definition_formation {.of_product :System_element}
  System_element_definition:
    forms:
      - mim: product_definition {.formation :System_element_version}
          {.frame_of_reference .name = 'system definition'}
    mim: product_definition {.formation :System_element_version}
  System_element_usage:
    mim: system_element_usage
