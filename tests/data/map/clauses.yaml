# The sub-clauses of 5.1 whose path standard_paths_test.cpp cannot confirm, and why. Each has to fail.
"1293":
  5.1.1.1: The ARM's select has no Interface_definition_for, so no valid alias can take this path.
  5.1.1.2: The ARM's select has no Identification_assignment, so no valid alias can take this path.
  5.1.1.21: The path breaks off before its last word.
  5.1.5.31: The path is that of a Product_concept, though the heading names a Product_design_to_individual.
  5.1.5.33: The path is that of a Product_as_individual, though the heading names a relationship of versions.
  5.1.6.6: Both variants name the subtype for a person; an assignment of an organization takes its own.
  5.1.6.7: The path only restates what a Part_view_definition is.
  5.1.10.17: The scan lacks the last equals sign.
  5.1.10.26: The path is that of an interface specification, and the MIM's select lacks a Market.
  5.1.24.1: The path ends at the select itself; tests/cli/step-map-ap239.t has this clause.
  5.1.25.3: The path is that of a Product, though the heading names a Product_version.
"1295":
  5.1.2.11: The sample has an SI unit, the one variant for which the clause gives no path.
