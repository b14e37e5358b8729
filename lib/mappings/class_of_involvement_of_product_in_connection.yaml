version: 1
source: ISO/TS 10303-1161
entities:
  Class_of_connection_of_product_with_involvements:
    mim: class_of_connection_of_product_with_involvements
  Class_of_involvement_of_product_in_connection:
    mim: class_of_involvement_of_product_in_connection
