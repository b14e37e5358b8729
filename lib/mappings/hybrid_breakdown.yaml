version: 1
source: ISO/TS 10303-1218
entities:
  Hybrid_breakdown:
    mim: product {CAT('hybrid breakdown')}
  Hybrid_breakdown_version:
    mim: product_definition_formation {.of_product :Hybrid_breakdown}
  Hybrid_breakdown_context:
    mim: hybrid_breakdown_context
  Hybrid_element_usage:
    mim: hybrid_element_usage
