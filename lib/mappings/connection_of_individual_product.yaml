version: 1
source: ISO/TS 10303-1167
entities:
  Connection_of_individual_product: {mim: connection_of_individual_product}
