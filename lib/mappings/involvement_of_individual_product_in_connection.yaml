version: 1
source: ISO/TS 10303-1165
entities:
  Connection_of_individual_product_with_involvements:
    mim: connection_of_individual_product_with_involvements
  Involvement_of_individual_product_in_connection:
    mim: involvement_of_individual_product_in_connection
