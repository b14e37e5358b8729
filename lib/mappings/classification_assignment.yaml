version: 1
source: ISO/TS 10303-1114
entities:
  Classification_assignment:
    mim: applied_classification_assignment
    same: [assigned_class, items]
    attributes:
      role: .role .description
