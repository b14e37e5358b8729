#include "product/properties/values.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/number.hpp"
#include "product/properties/notation.hpp"
#include "product/properties/remarks.hpp"
#include "product/unit_spelling.hpp"

namespace step::product {
namespace {

// Lists within lists, through references.
constexpr int deepest_compound = 32;

const double* plain_number(const StatedValue& reading) {
  return reading.tolerance || !reading.qualifiers.empty() ? nullptr
                                                          : std::get_if<double>(&reading.value.content);
}

std::optional<Range> range_between(const std::vector<StatedValue>& ends, bool in_order) {
  if (ends.size() != 2 || !plain_number(ends[0]) || !plain_number(ends[1])) return std::nullopt;
  const bool swapped = !in_order && (ends[0].item == "upper limit" || ends[1].item == "lower limit");
  return Range{*plain_number(ends[swapped ? 1 : 0]), *plain_number(ends[swapped ? 0 : 1])};
}

}  // namespace

std::vector<Instance> PropertyValueReader::members_of(Instance item) {
  std::vector<Instance> members;
  for (const AttributeName attribute :
       AttributeNames{"item_element", "values", "lower_limit", "upper_limit", "item_value", "limit"}) {
    for (const Instance member : data_.members(item, attribute)) members.push_back(member);
  }
  return members;
}

std::vector<Instance> PropertyValueReader::items_of(Instance representation) {
  std::vector<Instance> items = data_.members(representation, "items");
  if (data_.is(representation, "SHAPE_REPRESENTATION")) {
    std::erase_if(items, [&](Instance item) {
      return !data_.is(item, {"MEASURE_REPRESENTATION_ITEM", "DESCRIPTIVE_REPRESENTATION_ITEM",
                              "VALUE_REPRESENTATION_ITEM"});
    });
  }
  std::unordered_set<Id> inner;
  for (const Instance item : items) {
    for (const Instance member : members_of(item)) {
      if (member != item) inner.insert(member.id());
    }
  }
  // Where every item is within another, they form a cycle, and one has to start somewhere.
  const auto is_inner = [&](Instance item) { return inner.contains(item.id()); };
  if (!std::all_of(items.begin(), items.end(), is_inner)) std::erase_if(items, is_inner);
  return items;
}

std::vector<StatedValue> PropertyValueReader::read_item(Instance item, Instance context) {
  opened_.clear();
  return read(item, context, 0);
}

std::vector<StatedValue> PropertyValueReader::read(Instance item, Instance context, int depth) {
  if (data_.is(item, {"COMPOUND_REPRESENTATION_ITEM", "VALUE_LIST", "VALUE_SET", "VALUE_RANGE",
                      "VALUE_RANGE_WITH_GLOBAL_UNIT"}))
    return read_compound(item, context, depth);
  if (data_.is(item, "FEA_MATERIAL_PROPERTY_REPRESENTATION_ITEM")) return read_analysis_constants(item);
  StatedValue reading = read_simple(item, context);
  reading.item = translator_.text(item, {"name"});
  return {std::move(reading)};
}

std::vector<StatedValue> PropertyValueReader::read_compound(Instance item, Instance context, int depth) {
  StatedValue whole{translator_.text(item, {"name"}), {Pointer{item.id()}}};
  if (depth > deepest_compound || !opened_.insert(item.id()).second) return {whole};
  std::vector<StatedValue> parts;
  for (const Instance member : members_of(item)) {
    for (StatedValue& part : read(member, context, depth + 1)) parts.push_back(std::move(part));
  }
  const auto needs_own_row = [&](const StatedValue& part) {
    return part.unit != parts[0].unit || part.tolerance || !part.qualifiers.empty();
  };
  if (std::any_of(parts.begin(), parts.end(), needs_own_row)) {
    for (std::size_t i = 0; i < parts.size(); ++i)
      parts[i].item =
          fmt::format("{}/{}", whole.item, parts[i].item.empty() ? std::to_string(i + 1) : parts[i].item);
    return parts;
  }

  if (!parts.empty()) whole.unit = parts[0].unit;
  if (!parts.empty()) whole.dimensions = parts[0].dimensions;
  const bool is_range = data_.is(item, {"VALUE_RANGE", "VALUE_RANGE_WITH_GLOBAL_UNIT"});
  if (const auto range = range_between(parts, !data_.is(item, "COMPOUND_REPRESENTATION_ITEM"));
      range && is_range) {
    whole.value.content = *range;
  } else {
    auto& list = whole.value.content.emplace<std::vector<PropertyValue>>();
    for (StatedValue& part : parts) list.push_back(std::move(part.value));
  }
  return {std::move(whole)};
}

// The file gives them in the units of its analysis model, which it does not tie to the material.
std::vector<StatedValue> PropertyValueReader::read_analysis_constants(Instance item) {
  const Value constants = data_.get(item, {"fea_constant", "fea_constants"});
  std::vector<StatedValue> readings;
  const auto add = [&](std::string name, Value value) {
    readings.push_back(reading_of(value, {}));
    readings.back().item = std::move(name);
  };
  if (constants.type().name() == "FEA_ISOTROPIC_SYMMETRIC_TENSOR4_3D") {
    add("Young's modulus", constants.inner()[0]);
    add("Poisson's ratio", constants.inner()[1]);
    return readings;
  }
  std::string kind = to_lower(item.type_name());
  std::replace(kind.begin(), kind.end(), '_', ' ');
  add(kind.starts_with("fea ") ? kind.substr(4) : kind, constants);
  if (const Value temperature = data_.get(item, "reference_temperature"); temperature.is_number())
    add("reference temperature", temperature);
  return readings;
}

StatedValue PropertyValueReader::read_simple(Instance item, Instance context) {
  if (data_.follow(item, {"item_value", "limit"}) || !data_.get(item, "value_component").is(Kind::unset))
    return read_measure(item, context);
  if (data_.is(item, {"DESCRIPTIVE_REPRESENTATION_ITEM", "STRING_REPRESENTATION_ITEM"}))
    return {"", {translator_.text(item, {"description", "string_value"})}};
  if (data_.is(item, "CARTESIAN_POINT"))
    return reading_of(data_.get(item, "coordinates"), units_.in_context(context, "LENGTH_MEASURE"));
  for (const AttributeName attribute : AttributeNames{"the_value", "lit_value", "direction_ratios"}) {
    if (const Value value = data_.get(item, attribute); !value.is(Kind::unset)) return reading_of(value, {});
  }
  if (std::string date = format_date(data_, item); !date.empty()) return {"", {std::move(date)}};
  StatedValue reading{"", {Pointer{item.id()}}};
  read_qualifiers(item, item, {}, reading);
  return reading;
}

StatedValue PropertyValueReader::read_measure(Instance item, Instance context) {
  const Instance nominal = data_.follow(item, {"item_value", "limit"});
  const Instance measure = nominal ? nominal : item;
  const Value value = data_.get(measure, "value_component");
  const Instance stated = data_.follow(measure, {"unit_component", "unit"});
  const Unit unit = stated ? units_.of(stated) : units_.in_context(context, value.type().name());
  StatedValue reading = reading_of(value, unit);
  read_qualifiers(item, measure, unit, reading);
  return reading;
}

void PropertyValueReader::read_qualifiers(Instance item, Instance measure, const Unit& unit,
                                          StatedValue& reading) {
  std::optional<double> lower = number_of(data_.get(item, "lower_limit"), unit, true);
  std::optional<double> upper = number_of(data_.get(item, "upper_limit"), unit, true);
  if (const Value digits = data_.get(item, "significant_digits"); digits.is_number())
    reading.qualifiers.push_back(fmt::format("{} significant digits", digits.text()));

  if (const Value limit = data_.get(item, "limit_qualifier"); limit.is(Kind::enumeration))
    reading.qualifiers.push_back(to_lower(limit.text()));

  std::vector<Instance> qualifiers = data_.members(item, "qualifiers");
  for (const Instance qualification : data_.users(measure, "MEASURE_QUALIFICATION", "qualified_measure")) {
    for (const Instance qualifier : data_.members(qualification, "qualifiers"))
      qualifiers.push_back(qualifier);
  }
  for (const Instance qualifier : qualifiers) {
    const std::string name = translator_.text(qualifier, {"name", "measure_name", "format_type"});
    const Value uncertainty = data_.get(qualifier, "uncertainty_value");
    const std::optional<double> amount = number_of(uncertainty, unit, true);
    if (amount && (name == "lower limit" || name == "upper limit")) {
      (name == "lower limit" ? lower : upper) = amount;
    } else if (const Value digits = data_.get(qualifier, "precision_value"); digits.is_number()) {
      reading.qualifiers.push_back(fmt::format("{} significant digits", digits.text()));
    } else if (uncertainty.is(Kind::unset)) {
      reading.qualifiers.push_back(name);
    } else {
      const std::optional<double> coverage = data_.get(qualifier, "coverage_factor").number();
      reading.qualifiers.push_back(fmt::format("{} {}{}", name.empty() ? "uncertainty" : name,
                                               amount ? format_number(*amount) : uncertainty.string(),
                                               coverage ? " (k=" + format_number(*coverage) + ")" : ""));
    }
  }
  if (lower || upper) reading.tolerance = {lower.value_or(0), upper.value_or(0)};
}

std::vector<StatedValue> PropertyValueReader::read_quantity(Instance quantity) {
  std::vector<StatedValue> readings;
  for (const Instance identification : data_.users(quantity, "IDENTIFICATION_OF_PROPERTY", "property")) {
    const Instance link =
        data_.first_user(identification, "SCALE_FOR_IDENTIFICATION_OF_PROPERTY", "identification");
    readings.push_back(
        reading_of(data_.get(identification, "identifier"), unit_of_scale(data_.follow(link, "scale"))));
  }
  for (const Instance identification : data_.users(quantity, "MATHS_VALUE_CONTEXT", "physical_value")) {
    const Instance membership =
        data_.first_user(identification, "MEMBERSHIP_OF_MATHS_SPACE_CONTEXT", "value_context");
    const Unit unit = unit_of_scale(data_.follow(membership, "space_context"));
    readings.push_back(reading_of(data_.get(identification, "abstract_value"), unit));
  }
  for (const Instance scale : data_.users(quantity, "MATHS_SPACE_CONTEXT", "physical_space")) {
    const Instance space = data_.follow(scale, "abstract_space");
    const Unit unit = unit_of_scale(scale);
    StatedValue reading = reading_of(data_.get(space, "members"), unit);
    const Range range{number_of(data_.get(space, "min"), unit), number_of(data_.get(space, "max"), unit)};
    if (range.minimum || range.maximum) reading.value.content = range;
    if (data_.get(space, "min_closure").text() == "OPEN") reading.qualifiers.emplace_back("minimum excluded");
    if (data_.get(space, "max_closure").text() == "OPEN") reading.qualifiers.emplace_back("maximum excluded");
    if (!std::holds_alternative<std::monostate>(reading.value.content))
      readings.push_back(std::move(reading));
  }
  return readings;
}

Unit PropertyValueReader::unit_of_scale(Instance scale) {
  if (const Instance unit = data_.follow(scale, "unit_basis")) return units_.of(unit);
  const std::string space = data_.text(data_.follow(scale, {"physical_space", "property"}),
                                       {"property_type", "general_property.name"});
  if (space.starts_with(quantities_in)) return unit_spelled(space.substr(quantities_in.size()));
  return Unit::undefined(data_.text(scale, "name"));
}

StatedValue PropertyValueReader::read_notation(std::string_view text) {
  const std::optional<StatedValue> amount = parse_amount(text);
  if (!amount) return {"", {std::string(unguarded(text))}};
  StatedValue reading = *amount;
  if (!si_) return reading;
  const Unit unit = unit_spelled(reading.unit);
  reading.unit = unit.si_symbol();
  if (double* number = std::get_if<double>(&reading.value.content)) *number = unit.to_si(*number);
  if (Range* range = std::get_if<Range>(&reading.value.content))
    for (std::optional<double>* end : {&range->minimum, &range->maximum})
      if (*end) *end = unit.to_si(**end);
  if (reading.tolerance)
    reading.tolerance = {unit.to_si(reading.tolerance->first, true),
                         unit.to_si(reading.tolerance->second, true)};
  return reading;
}

StatedValue PropertyValueReader::reading_of(Value value, const Unit& unit) {
  return {.value = value_of(value, unit),
          .unit = si_ ? unit.si_symbol() : unit.symbol(),
          .dimensions = unit.terms.empty() ? std::nullopt : unit.dimensions};
}

PropertyValue PropertyValueReader::value_of(Value value, const Unit& unit) {
  value = value.untyped();
  if (const std::optional<double> number = number_of(value, unit)) return {*number};
  if (value.is(Kind::string)) return {value.string()};
  if (value.is(Kind::list)) {
    std::vector<PropertyValue> members;
    for (const Value member : value) members.push_back(value_of(member, unit));
    return {std::move(members)};
  }
  if (const std::optional<Id> id = value.reference()) {
    const Instance literal = data_.model().find(*id);
    const std::optional<double> real = number_of(data_.get(literal, "real_part"), unit);
    const std::optional<double> imaginary = number_of(data_.get(literal, "imag_part"), unit);
    return real && imaginary ? PropertyValue{std::vector<PropertyValue>{{*real}, {*imaginary}}}
                             : PropertyValue{Pointer{*id}};
  }
  if (value.is(Kind::enumeration) && (value.text() == "T" || value.text() == "F"))
    return {value.text() == "T"};
  if (value.text().empty()) return {};
  return {std::string(value.text() == "U" ? "unknown" : value.text())};
}

std::optional<double> PropertyValueReader::number_of(Value value, const Unit& unit,
                                                     bool is_difference) const {
  const std::optional<double> number = value.untyped().number();
  return number && si_ ? unit.to_si(*number, is_difference) : number;
}

}  // namespace step::product
