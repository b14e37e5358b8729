version: 1
source: ISO/TS 10303-1105
entities:
  Language:
    mim: language
    attributes:
      language_code: .name
      country_code: .description
  Language_indication:
    mim: attribute_language_assignment {.role .name = 'primary'}
    attributes:
      considered_instance: .items*
      considered_attribute: .attribute_name
      used_language: .assigned_class
  Attribute_translation_assignment:
    mim: multi_language_attribute_assignment {.role .name = 'alternate language'}
    attributes:
      considered_instance: .items*
      considered_attribute: .attribute_name
      translation_text: .attribute_value :text | .attribute_value :label
      translation_language: <-attribute_language_assignment.items {.role .name = 'translated'}
        {.attribute_name = 'attribute_value'} .assigned_class
