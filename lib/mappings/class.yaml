version: 1
source: ISO/TS 10303-1070
entities:
  Class:
    mim: class
    same: [name, description]
    attributes:
      id: ID
  Class_by_extension: {mim: class_by_extension}
  Class_by_intension: {mim: class_by_intension}
