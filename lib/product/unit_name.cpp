#include "product/unit_name.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace step::product {
namespace {

// PLANE_ANGLE_UNIT and IFC's .PLANEANGLEUNIT. both give "plane angle".
std::string quantity_named(std::string_view name) {
  constexpr std::array<std::string_view, 6> ways_to_define{
      "", "SI_", "NAMED_", "DERIVED_", "CONVERSION_BASED_", "CONTEXT_DEPENDENT_"};
  name.remove_suffix(std::string_view("UNIT").size());
  if (name.starts_with("IFC") ||
      std::find(ways_to_define.begin(), ways_to_define.end(), name) != ways_to_define.end())
    return {};
  if (name.starts_with("SI_")) name.remove_prefix(3);
  std::string quantity = to_lower(name);
  std::replace(quantity.begin(), quantity.end(), '_', ' ');
  for (const std::string_view last_word : {"angle", "temperature"}) {
    if (quantity.ends_with(last_word)) quantity.insert(quantity.size() - last_word.size(), " ");
  }
  return std::string(trim(quantity));
}

}  // namespace

bool is_unit_type(std::string_view type) {
  if (type.starts_with("IFC")) return type.ends_with("UNIT") && !type.ends_with("WITHUNIT");
  return type == "UNIT" || (type.ends_with("_UNIT") && type.find("_WITH_") == std::string_view::npos);
}

UnitName::UnitName(Instance unit) {
  std::string items;
  for (const Record record : unit.records()) {
    if (quantity.empty() && is_unit_type(record.type.name())) quantity = quantity_named(record.type.name());
    for (const Value value : record.arguments) {
      if (value.is(Kind::string) && name.empty()) name = value.string();
      if (!value.is(Kind::enumeration)) continue;
      std::string_view item = value.text();
      if (item.starts_with("SQUARE_") || item.starts_with("CUBIC_")) item.remove_prefix(item.find('_') + 1);
      if (item.ends_with("UNIT"))
        quantity = quantity_named(item);
      else if (item.size() > 1)
        items += to_lower(item);
      is_si = is_si || item == "T";
    }
  }
  constexpr std::string_view basic =
      "|length|mass|time|electric current|thermodynamic temperature|amount of substance|luminous "
      "intensity|plane angle|solid angle|ratio|";
  is_recognised = unit.is_complex() || unit.type().name().starts_with("IFC") ||
                  unit.type().name().starts_with("SI_") ||
                  basic.find('|' + quantity + '|') != std::string_view::npos;
  if (items.empty()) return;
  std::replace(items.begin(), items.end(), '_', ' ');
  name = items;
  is_si = true;
  if (name.ends_with("metre")) power = quantity == "area" ? 2 : quantity == "volume" ? 3 : 1;
}

std::string UnitName::spelled() const {
  return (power == 2 ? "square " : power == 3 ? "cubic " : "") + to_lower(name);
}

}  // namespace step::product
