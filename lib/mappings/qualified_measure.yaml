version: 1
source: ISO/TS 10303-1782
entities:
  Qualified_representation_item:
    mim: qualified_representation_item
    same: [qualifiers]
  Qualified_numerical_item_with_unit:
    mim: measure_representation_item + qualified_representation_item
  Measure_qualification:
    mim: measure_qualification
    same: [name, description, qualified_measure, qualifiers]
  Precision_qualifier:
    mim: precision_qualifier
    same: [precision_value]
  Type_qualifier:
    mim: type_qualifier
    same: [name]
  Pre_defined_type_qualifier:
    mim: type_qualifier
  Uncertainty_qualifier:
    mim: uncertainty_qualifier
    same: [measure_name, description]
  Qualitative_uncertainty:
    mim: qualitative_uncertainty
    same: [uncertainty_value]
  Standard_uncertainty:
    mim: standard_uncertainty
    same: [uncertainty_value]
  Expanded_uncertainty:
    mim: expanded_uncertainty
    same: [coverage_factor]
