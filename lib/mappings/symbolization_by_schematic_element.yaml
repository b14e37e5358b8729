version: 1
source: ISO/TS 10303-1209, and ISO/TS 10303-421, 5.1.1 and 5.1.2
entities:
  Symbolization_by_schematic_element:
    mim: symbolization_by_schematic_element
    attributes:
      symbolized: .item :symbolized_item .item
      symbolizer: .presentation
  Symbolization_of_member_or_subclass_by_schematic_element:
    mim: symbolization_of_member_or_subclass_by_schematic_element
    attributes:
      symbolized: .item :symbolized_class .item
      symbolizer: .presentation
