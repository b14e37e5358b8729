version: 1
source: ISO/TS 10303-1171
entities:
  Class_of_composition_of_activity: {mim: class_of_composition_of_activity}
