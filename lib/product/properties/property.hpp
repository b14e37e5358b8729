#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "model/token.hpp"
#include "product/si_units.hpp"

namespace step::product {

struct PropertyValue;

// An end that is absent is open.
struct Range {
  std::optional<double> minimum;
  std::optional<double> maximum;
};

// Stands for a value that is neither a number nor text, such as a curve.
struct Pointer {
  Id id = 0;
};

struct PropertyValue {
  std::variant<std::monostate, bool, double, std::string, Range, Pointer, std::vector<PropertyValue>> content;
};

// As reports show it: 2.5, [10..20], (1, 2), #12.
std::string to_string(const PropertyValue& value);

// One value of a property.
struct StatedValue {
  // "(-0.1, +0.2)"; empty without a tolerance.
  [[nodiscard]] std::string tolerance_text() const;

  std::string item;
  PropertyValue value{};
  std::string unit{};
  std::optional<std::pair<double, double>> tolerance{};  // the lower and upper deviation from the value
  std::vector<std::string> qualifiers{};
  std::optional<Dimensions> dimensions{};  // of the unit, where it has any that are known
};

// What is assigned to a property or to its value.
struct Remarks {
  std::vector<std::string> classes;
  std::vector<std::string> approvals;
  std::vector<std::string> dates;
};

struct PropertyRow {
  Id id = 0;
  std::string property;
  std::string description;
  std::optional<Id> owner;
  std::string owner_name;
  std::optional<Id> feature;  // the part of the owner that has the property, if not the whole
  std::string feature_name;
  StatedValue reading;
  Remarks remarks;
  std::string designator{};  // where the owner is one use of a part
                             // Where the file has it, for those who change it.
  Id subject = 0;            // what has the property: the owner, or a version, view or shape of it
  Id link = 0;               // from the property to a representation
  Id holder = 0;             // of the value: an item, a quantity of AP221, or the property itself
};

struct PropertyOptions {
  bool si = false;
  std::string language{};       // empty for the texts as they stand
  bool warns = true;            // of values that are doubtful
  bool materials_only = false;  // names of materials, and stock
};

}  // namespace step::product
