version: 1
source: ISO/TS 10303-1188
entities:
  Class_of_person:
    mim: class_of_person
    fill:
      - .person_type\id = ID
      - .person_type\name = .group\name
