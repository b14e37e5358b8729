version: 1
source: ISO/TS 10303-1168
entities:
  Containment_of_individual_product: {mim: containment_of_individual_product}
