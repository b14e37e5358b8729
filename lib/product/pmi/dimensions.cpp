#include "product/pmi/dimensions.hpp"

#include <fmt/format.h>

#include <cmath>
#include <unordered_set>

#include "base/number.hpp"
#include "product/pmi/patterns.hpp"

namespace step::product::pmi {
namespace {

// A real dimension has a handful.
constexpr std::size_t most_items = 100;

// The items of a representation, with the members of ranges and of lists of modifiers in place of those.
std::vector<Instance> flattened_items(ItemReader& reader, Instance representation) {
  std::vector<Instance> waiting = reader.use_members(representation, "items", {"REPRESENTATION_ITEM"});
  std::vector<Instance> items;
  std::unordered_set<Index> seen;
  for (std::size_t i = 0; i < waiting.size(); ++i) {
    if (i == most_items) {
      reader.warn(fmt::format("has more than {} values and notes; the rest are left out", most_items),
                  "PMI too large");
      break;
    }
    const Instance next = waiting[i];
    if (!next || !seen.insert(next.index()).second) continue;
    if (reader.data.is(next, "COMPOUND_REPRESENTATION_ITEM"))
      append(waiting, reader.use_members(next, "item_element", {"REPRESENTATION_ITEM"}));
    else
      items.push_back(next);
  }
  return items;
}

void add_modifier(PmiItem& item, std::string_view word) {
  if (!trim(word).empty() && std::ranges::count(item.modifiers, trim(word)) == 0)
    item.modifiers.emplace_back(trim(word));
}

void read_measure(ItemReader& reader, Instance measure, bool is_alone) {
  PmiItem& item = reader.item;
  const OptionalPmiNumber number = reader.number(measure);
  if (!number) return;
  std::string name = to_lower(trim(reader.data.text(measure, "name")));
  for (const Instance qualifier : reader.qualifiers_of(measure)) {
    if (!reader.data.is(qualifier, "TYPE_QUALIFIER")) continue;
    const std::string word = to_lower(reader.data.text(qualifier, "name"));
    if (word == "maximum" || word == "minimum")
      name = word == "maximum" ? "upper limit" : "lower limit";
    else if (word != "designed" && word != "nominal")
      add_modifier(item, word);
  }
  // Exporters name the nominal after the dimension, or not at all.
  const bool is_nominal =
      name.empty() || name.starts_with("nominal") || (is_alone && !name.ends_with("range"));
  OptionalPmiNumber* const place = name == "lower limit"   ? &item.lower_limit
                                   : name == "upper limit" ? &item.upper_limit
                                   : is_nominal            ? &item.value
                                                           : nullptr;
  if (place && !*place)
    *place = number;
  else
    item.other_values.push_back({name, *number});
}

void read_values(ItemReader& reader, Instance representation) {
  Population& data = reader.data;
  std::vector<Instance> measures;
  for (const Instance member : flattened_items(reader, representation)) {
    if (data.is(member, "MEASURE_WITH_UNIT")) measures.push_back(member);
    if (data.is(member, "DESCRIPTIVE_REPRESENTATION_ITEM"))
      add_modifier(reader.item, data.text(member, "description"));
  }
  const auto name_of_measure = [&](Instance measure) { return to_lower(data.text(measure, "name")); };
  // The nominal comes first, since it sets the unit.
  std::stable_partition(measures.begin(), measures.end(),
                        [&](Instance measure) { return !name_of_measure(measure).ends_with(" limit"); });
  const bool is_alone = measures.size() < 2 || name_of_measure(measures[1]).ends_with(" limit");
  for (const Instance measure : measures) read_measure(reader, measure, is_alone);
  const std::string principle = to_lower(data.text(representation, "name"));
  if (principle == "envelope requirement" || principle == "independency")
    add_modifier(reader.item, principle);
}

// Writers disagree on which attribute holds the letter, and some put the whole class into one.
std::string fit_of(Population& data, Instance fit) {
  std::string letters(trim(data.text(fit, "form_variance")));
  const std::string zone(trim(data.text(fit, "zone_variance")));
  const auto is_side = [](std::string_view word) {
    return word.empty() || word == "hole" || word == "shaft";
  };
  if (is_side(to_lower(letters)) && !is_side(to_lower(zone))) letters = zone;
  std::string grade(trim(data.text(fit, "grade")));
  if (grade.starts_with("IT")) grade.erase(0, 2);
  if (!letters.empty() && is_digit(letters.back())) return letters;
  return grade.starts_with(letters) ? grade : letters + grade;
}

void read_deviations(ItemReader& reader) {
  PmiItem& item = reader.item;
  for (const Instance tolerance :
       reader.use_users(reader.self, "PLUS_MINUS_TOLERANCE", "toleranced_dimension")) {
    const Instance range = reader.use_link(tolerance, "range", {"TOLERANCE_VALUE", "LIMITS_AND_FITS"});
    if (reader.data.is(range, "LIMITS_AND_FITS")) {
      item.fit = fit_of(reader.data, range);
    } else if (item.lower || item.upper) {
      reader.warn(fmt::format("has a second tolerance, #{}, which is left out", tolerance.id()),
                  "dimensions with two tolerances");
    } else {
      item.lower = reader.number_at(range, "lower_bound");
      item.upper = reader.number_at(range, "upper_bound");
    }
  }
}

// 35.2 - 35 shall be 0.2.
OptionalPmiNumber sum(double a, double b) {
  const double total = parse_real(fmt::format("{:.10f}", a + b)).value_or(NAN);
  return std::isfinite(total) ? OptionalPmiNumber({total + 0.0, {}}) : std::nullopt;
}

void complete_limits(ItemReader& reader) {
  PmiItem& item = reader.item;
  item.is_given_by_limits = (item.lower_limit || item.upper_limit) && !item.lower && !item.upper;
  const auto complete = [&](OptionalPmiNumber& deviation, OptionalPmiNumber& limit) {
    if (item.value && deviation && !limit) limit = sum(item.value->value, deviation->value);
    if (item.value && limit && !deviation) deviation = sum(limit->value, -item.value->value);
  };
  complete(item.lower, item.lower_limit);
  complete(item.upper, item.upper_limit);
  if (item.lower_limit && item.upper_limit && item.lower_limit->value > item.upper_limit->value)
    reader.warn("has its lower limit above its upper limit", "limits out of order");
}

// A dimension has no name of its own, but its drawn annotation has the one that the CAD system shows.
std::string label_of_dimension(Population& data, Instance dimension) {
  for (const Instance link : data.users(dimension, "DRAUGHTING_MODEL_ITEM_ASSOCIATION", "definition")) {
    for (const Instance drawn : data.members(link, "identified_item"))
      if (std::string name = data.text(drawn, "name"); !trim(name).empty()) return name;
  }
  return std::string(trim(data.text(data.follow(dimension, "applies_to"), "shape_aspect.name")));
}

}  // namespace

void read_dimension(ItemReader& reader) {
  Population& data = reader.data;
  PmiItem& item = reader.item;
  const bool is_size = data.is(reader.self, "DIMENSIONAL_SIZE");
  item.name = label_of_dimension(data, reader.self);
  item.kind = trim(is_size ? data.text(reader.self, "dimensional_size.name")
                           : data.text(reader.self, "shape_aspect_relationship.name"));
  if (item.kind.empty() && data.is(reader.self, {"ANGULAR_SIZE", "ANGULAR_LOCATION"})) item.kind = "angle";

  for (const Instance link :
       reader.use_users(reader.self, "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION", "dimension"))
    read_values(reader, reader.use_link(link, "representation", {"REPRESENTATION"}));
  read_deviations(reader);
  complete_limits(reader);

  if (is_size) {
    const Instance feature = reader.apply_to(reader.self, "applies_to");
    if (item.kind == "diameter" || item.kind == "radius")
      item.count = count_cylinders(data, item.faces.empty() ? item.other_geometry : item.faces);
    if (!item.count) item.count = count_pattern(data, feature);
  } else {
    reader.apply_to(reader.self, "relating_shape_aspect");
    reader.apply_to(reader.self, "related_shape_aspect");
  }
}

}  // namespace step::product::pmi
