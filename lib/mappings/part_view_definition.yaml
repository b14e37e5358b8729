version: 1
source: ISO/TS 10303-1023
entities:
  Part_view_definition:
    mim: product_definition {.formation :Part_version} {.frame_of_reference .name = 'part definition'}
