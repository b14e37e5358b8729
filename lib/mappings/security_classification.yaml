version: 1
source: ISO/TS 10303-1015
entities:
  Security_classification:
    mim: security_classification
    attributes:
      classification_level: .security_level .name
      description: .purpose
  Security_classification_assignment:
    mim: applied_security_classification_assignment
    same: [items]
    attributes:
      classification: .assigned_security_classification
