version: 1
source: ISO/TS 10303-1166
entities:
  Composition_of_individual_product: {mim: composition_of_individual_product}
