#include "product/pmi/item_reader.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "base/number.hpp"

namespace step::product::pmi {
namespace {

constexpr int most_decimals = 12;

// Files spell these 'INCH', 'inches', 'DEGREE' and more, so their size decides.
std::string short_symbol(const Unit& unit) {
  const auto is = [&](std::string_view si_unit, double size) {
    return std::abs(unit.size(si_unit) / size - 1) < 1e-4;
  };
  std::string symbol = unit.symbol();
  if (is("m", 0.0254) || symbol == "inch") return "in";
  if (is("m", 0.001)) return "mm";
  if (is("rad", std::numbers::pi / 180) || symbol == "degree") return "deg";
  return symbol;
}

// 'NR2 1.3' and 'NR2S 1.3' of ISO 6093 have three. 'NR2..1.3' has up to three, and so fixes nothing.
std::optional<std::int64_t> decimals_in_format(std::string_view format) {
  const std::size_t point = format.rfind('.');
  if (!format.starts_with("NR2") || point == std::string_view::npos ||
      format.find("..") != std::string_view::npos)
    return std::nullopt;
  return parse_integer(trim(format.substr(point + 1)));
}

}  // namespace

std::string word_of(Value value) {
  return value.untyped().is(Kind::enumeration) ? to_lower(value.untyped().text()) : std::string();
}

ItemReader::ItemReader(PmiLookups& lookups, Instance instance, PmiCategory category)
    : data(lookups.data), self(instance), lookups_(lookups) {
  item.id = use(instance).id();
  item.category = category;
}

Instance ItemReader::use(Instance instance) {
  if (instance) item.instances.push_back(instance.id());
  return instance;
}

std::vector<Instance> ItemReader::use_members(Instance from, AttributeName attribute, EntityNames expected) {
  std::vector<Instance> members;
  data.get(from, attribute).for_each_reference([&](Id id) {
    const Instance member = data.model().find(id);
    const bool fits = data.is(member, expected);
    // Loading has warned of a reference that leads nowhere.
    if (member && !fits) {
      warn(fmt::format("needs a {} as the {} of #{}, and #{} is none", expected.begin()->text, attribute.text,
                       from.id(), id),
           "broken links in PMI");
    }
    members.push_back(fits ? use(member) : Instance());
  });
  return members;
}

Instance ItemReader::use_link(Instance from, AttributeName attribute, EntityNames expected) {
  const std::vector<Instance> members = use_members(from, attribute, expected);
  const Value value = data.get(from, attribute);
  if (members.empty() && !value.is(Kind::unset))
    warn(fmt::format("needs a reference as the {} of #{}", attribute.text, from.id()), "broken links in PMI");
  return members.empty() ? Instance() : members.front();
}

std::vector<Instance> ItemReader::use_users(Instance used, EntityName entity, AttributeName attribute) {
  std::vector<Instance> users = data.users(used, entity, attribute);
  for (const Instance user : users) use(user);
  return users;
}

OptionalPmiNumber ItemReader::number_at(Instance from, AttributeName attribute) {
  return number(use_link(from, attribute, {"MEASURE_WITH_UNIT"}));
}

OptionalPmiNumber ItemReader::number(Instance measure) {
  if (!use(measure)) return std::nullopt;
  const std::optional<double> written = data.number(measure, "value_component");
  const double value = written ? in_unit_of_item(*written, measure) : NAN;
  if (std::isfinite(value)) return PmiNumber{value, decimals_of(measure)};
  if (!written) warn(fmt::format("has no number in #{}", measure.id()), "PMI without numbers");
  return std::nullopt;
}

double ItemReader::in_unit_of_item(double value, Instance measure) {
  const Unit unit = lookups_.units.of(data.follow(measure, "unit_component"));
  const std::string symbol = short_symbol(unit);
  if (symbol.empty()) {
    warn(fmt::format("has no unit in #{}", measure.id()), "PMI without units");
    return value;
  }
  if (!unit_) {
    unit_ = unit;
    item.unit = symbol;
  }
  if (symbol == item.unit) return value;
  const double converted = value * unit.size(unit_->si_symbol()) / unit_->factor;
  if (!std::isfinite(converted)) {
    warn(fmt::format("is in {:.20}, so #{} in {:.20} is left out", item.unit, measure.id(), symbol),
         "PMI in mixed units");
  }
  return converted;
}

std::vector<Instance> ItemReader::qualifiers_of(Instance measure) {
  std::vector<Instance> qualifiers = data.members(measure, "qualifiers");
  for (const Instance qualification : use_users(measure, "MEASURE_QUALIFICATION", "qualified_measure"))
    append(qualifiers, data.members(qualification, "qualifiers"));
  for (const Instance qualifier : qualifiers) use(qualifier);
  return qualifiers;
}

std::optional<int> ItemReader::decimals_of(Instance measure) {
  for (const Instance qualifier : qualifiers_of(measure)) {
    const std::optional<std::int64_t> decimals =
        data.is(qualifier, "PRECISION_QUALIFIER") ? data.get(qualifier, "precision_value").integer()
                                                  : decimals_in_format(data.text(qualifier, "format_type"));
    if (decimals && *decimals >= 0 && *decimals <= most_decimals) return static_cast<int>(*decimals);
  }
  return std::nullopt;
}

void ItemReader::apply_to(Instance subject) {
  if (!subject) return;
  const Feature& feature = lookups_.features.of(subject);
  append(item.faces, feature.faces);
  append(item.other_geometry, feature.other_geometry);
  append(item.instances, feature.instances);
  if (item.owner) return;
  if (const Instance product = lookups_.features.product_with(subject)) {
    item.owner = product.id();
    item.owner_name = name_of(data, product);
  }
}

Instance ItemReader::apply_to(Instance from, AttributeName attribute) {
  if (data.get(from, attribute).is(Kind::unset)) warn("applies to no feature", "PMI without features");
  const Instance subject =
      use_link(from, attribute,
               {"SHAPE_ASPECT", "DIMENSIONAL_SIZE", "DIMENSIONAL_LOCATION", "PRODUCT_DEFINITION_SHAPE"});
  if (data.is(subject, "PRODUCT_DEFINITION_SHAPE")) item.instances.pop_back();
  apply_to(subject);
  return subject;
}

void ItemReader::warn(std::string_view problem, std::string kind) {
  data.warn(self, fmt::format("{} #{} {}", name_of(item.category), self.id(), problem), std::move(kind));
}

PmiItem ItemReader::finish() {
  sort_distinct(item.instances);
  sort_distinct(item.faces);
  sort_distinct(item.other_geometry);
  return std::move(item);
}

}  // namespace step::product::pmi
