version: 1
source: ISO/TS 10303-1288
macros:
  # The only text of a date assignment or an identification is in its role.
  TRANSLATED: .items* | .items* via(.role)
entities:
  Attribute_translation_assignment:
    attributes:
      considered_instance: TRANSLATED
    inferred: [considered_instance]
  Language_indication:
    attributes:
      considered_instance: TRANSLATED
    inferred: [considered_instance]
