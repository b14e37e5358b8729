version: 1
source: ISO/TS 10303-1023
entities:
  Part_view_definition:
    forms:
      - mim: product_definition {.formation :Part_version} {.frame_of_reference .name = 'part definition'}
    mim: product_definition {.formation :Part_version}
    note: The ARM wants every view of a part to be one of these, so one is read whatever its context is called.
