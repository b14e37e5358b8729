version: 1
source: ISO/TS 10303-1054
types:
  any_number_value: numeric_measure
  any_string_value: descriptive_measure
entities:
  Value_with_unit:
    mim: measure_with_unit
    attributes:
      unit: .unit_component
      value_component: .value_component code(measure)
    note: A real any_number_value is written as the measure that its unit implies, such as mass_measure.
  Duration:
    mim: time_measure_with_unit
  Uncertainty_with_unit:
    mim: uncertainty_measure_with_unit
    same: [name, description]
  Unit:
    mim: named_unit
    shared: true
    attributes:
      name: code(unit_name)
      si_unit: code(si_unit)
    inferred: [name]
    note: An SI unit is named by its prefix and name in one word, such as 'millimetre'.
  Context_dependent_unit:
    mim: context_dependent_unit
    same: [name]
  Conversion_based_unit:
    mim: conversion_based_unit
    same: [name, conversion_factor]
  Derived_unit:
    mim: derived_unit
    same: [elements]
    attributes:
      name: NAME
  Derived_unit_element:
    mim: derived_unit_element
    shared: true
    attributes:
      base_unit: .unit
      exponent: .exponent
  Amount_of_substance_unit: {mim: amount_of_substance_unit}
  Electric_current_unit: {mim: electric_current_unit}
  Length_unit: {mim: length_unit}
  Luminous_intensity_unit: {mim: luminous_intensity_unit}
  Mass_unit: {mim: mass_unit}
  Plane_angle_unit: {mim: plane_angle_unit}
  Ratio_unit: {mim: ratio_unit}
  Solid_angle_unit: {mim: solid_angle_unit}
  Thermodynamic_temperature_unit: {mim: thermodynamic_temperature_unit}
  Time_unit: {mim: time_unit}
