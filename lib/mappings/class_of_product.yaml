version: 1
source: ISO/TS 10303-1077
entities:
  Class_of_product: {mim: class_of_product}
