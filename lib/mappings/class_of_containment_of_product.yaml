version: 1
source: ISO/TS 10303-1160
entities:
  Class_of_containment_of_product: {mim: class_of_containment_of_product}
