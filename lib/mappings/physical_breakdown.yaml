version: 1
source: ISO/TS 10303-1215
entities:
  Physical_breakdown:
    mim: product {CAT('physical breakdown')}
  Physical_breakdown_version:
    mim: product_definition_formation {.of_product :Physical_breakdown}
  Physical_breakdown_context:
    mim: physical_breakdown_context
  Physical_element:
    mim: product {CAT('conceptual product')}
  Physical_element_version:
    mim: product_definition_formation {.of_product :Physical_element}
  Physical_element_definition:
    forms:
      - mim: product_definition {.formation :Physical_element_version}
          {.frame_of_reference .name = 'conceptual definition'}
    mim: product_definition {.formation :Physical_element_version}
  Physical_element_usage:
    mim: physical_element_usage
