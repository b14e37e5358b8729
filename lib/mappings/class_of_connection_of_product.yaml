version: 1
source: ISO/TS 10303-1159
entities:
  Class_of_connection_of_product: {mim: class_of_connection_of_product}
