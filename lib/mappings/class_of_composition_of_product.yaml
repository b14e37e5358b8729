version: 1
source: ISO/TS 10303-1158
entities:
  Class_of_composition_of_product: {mim: class_of_composition_of_product}
