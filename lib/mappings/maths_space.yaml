version: 1
source: ISO/TS 10303-1091
private: [elementary_space]
entities:
  Maths_space:
    forms:
      - mim: elementary_space {.space_id = .ES_GENERICS.}
    mim: maths_space
    note: The ARM cannot say what a space holds, so it is written as the space of all values.
