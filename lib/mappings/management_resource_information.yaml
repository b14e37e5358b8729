version: 1
source: ISO/TS 10303-1288
macros:
  # The only text of a date assignment or an identification is in its role.
  TRANSLATED: .items* | .items* via(.role)
  # A security classification is identified at its level, unless a later module admits it itself.
  IDENTIFIED: .items* | .items* via(:security_classification .security_level)
entities:
  Identification_assignment:
    attributes:
      items: IDENTIFIED
  Attribute_translation_assignment:
    attributes:
      considered_instance: TRANSLATED
  Language_indication:
    attributes:
      considered_instance: TRANSLATED
