version: 1
source: ISO/TS 10303-1216
entities:
  Functional_breakdown:
    mim: product {CAT('functional breakdown')}
  Functional_breakdown_version:
    mim: product_definition_formation {.of_product :Functional_breakdown}
  Functional_breakdown_context:
    mim: functional_breakdown_context
  Functional_element:
    mim: product {CAT('functionality')}
  Functional_element_version:
    mim: product_definition_formation {.of_product :Functional_element}
  Functional_element_definition:
    forms:
      - mim: product_definition {.formation :Functional_element_version}
          {.frame_of_reference .name = 'functional definition'}
    mim: product_definition {.formation :Functional_element_version}
  Functional_element_usage:
    mim: functional_element_usage
