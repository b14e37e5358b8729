version: 1
source: ISO/TS 10303-1173
entities:
  Class_of_involvement_in_activity: {mim: class_of_involvement_in_activity}
