#include "product/pmi/notation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "base/number.hpp"

namespace step::product::pmi {
namespace {

struct Sign {
  std::string_view word;
  std::string_view symbol;
};
using Signs = std::span<const Sign>;

// Each list is in the order in which a drawing has them.
constexpr Sign signs_after_value[] = {{"common_zone", "CZ"},
                                      {"associated_minmax_feature", "Ⓒ"},
                                      {"associated_least_square_feature", "Ⓖ"},
                                      {"associated_minimum_inscribed_feature", "Ⓝ"},
                                      {"associated_maximum_inscribed_feature", "Ⓧ"},
                                      {"associated_tangent_feature", "Ⓣ"},
                                      {"maximum_material_requirement", "Ⓜ"},
                                      {"least_material_requirement", "Ⓛ"},
                                      {"regardless_of_feature_size", "Ⓢ"},
                                      {"reciprocity_requirement", "Ⓡ"},
                                      {"free_state", "Ⓕ"},
                                      {"tangent_plane", "Ⓣ"},
                                      {"statistical_tolerance", "<ST>"}};
constexpr Sign signs_beside_frame[] = {{"united_feature", "UF"},
                                       {"any_cross_section", "ACS"},
                                       {"line_element", "LE"},
                                       {"not_convex", "NC"},
                                       {"major_diameter", "MD"},
                                       {"minor_diameter", "LD"},
                                       {"pitch_diameter", "PD"},
                                       {"each_radial_element", "EACH RADIAL ELEMENT"},
                                       {"separate_requirement", "SEP REQT"}};
constexpr Sign signs_after_datum[] = {{"maximum_material_requirement", "Ⓜ"},
                                      {"least_material_requirement", "Ⓛ"},
                                      {"regardless_of_feature_size", "Ⓢ"},
                                      {"free_state", "Ⓕ"},
                                      {"basic", "[BSC]"},
                                      {"translation", "▷"},
                                      {"any_cross_section", "[ACS]"},
                                      {"any_longitudinal_section", "[ALS]"},
                                      {"contacting_feature", "[CF]"},
                                      {"distance_variable", "[DV]"},
                                      {"major_diameter", "[MD]"},
                                      {"minor_diameter", "[LD]"},
                                      {"pitch_diameter", "[PD]"},
                                      {"point", "[PT]"},
                                      {"line", "[SL]"},
                                      {"plane", "[PL]"},
                                      {"orientation", "><"}};
constexpr Sign degrees_of_freedom[] = {
    {"degree_of_freedom_constraint_x", "x"}, {"degree_of_freedom_constraint_y", "y"},
    {"degree_of_freedom_constraint_z", "z"}, {"degree_of_freedom_constraint_u", "u"},
    {"degree_of_freedom_constraint_v", "v"}, {"degree_of_freedom_constraint_w", "w"}};
constexpr Sign signs_of_sizes[] = {
    {"diameter", "⌀"}, {"radius", "R"}, {"spherical diameter", "S⌀"}, {"spherical radius", "SR"}};
constexpr Sign signs_before_dimension[] = {
    {"controlled radius", "CR"}, {"square", "□"}, {"counterbore", "⌴"}, {"countersink", "⌵"}, {"depth", "↧"}};
constexpr Sign signs_around_dimension[] = {
    {"theoretical", "[]"}, {"basic", "[]"}, {"auxiliary", "()"}, {"reference", "()"}};
// Most are those of ISO 14405-1.
constexpr Sign signs_after_dimension[] = {{"two point size", "(LP)"},
                                          {"local size defined by a sphere", "(LS)"},
                                          {"least squares association criteria", "(GG)"},
                                          {"maximum inscribed association criteria", "(GX)"},
                                          {"minimum circumscribed association criteria", "(GN)"},
                                          {"circumference diameter calculated size", "(CC)"},
                                          {"area diameter calculated size", "(CA)"},
                                          {"volume diameter calculated size", "(CV)"},
                                          {"maximum rank order size", "(SX)"},
                                          {"minimum rank order size", "(SN)"},
                                          {"average rank order size", "(SA)"},
                                          {"median rank order size", "(SM)"},
                                          {"mid range rank order size", "(SD)"},
                                          {"range rank order size", "(SR)"},
                                          {"envelope requirement", "Ⓔ"},
                                          {"independency", "Ⓘ"},
                                          {"any cross section", "ACS"},
                                          {"specific fixed cross section", "SCS"},
                                          {"common tolerance", "CT"},
                                          {"free state condition", "Ⓕ"},
                                          {"statistical", "<ST>"},
                                          {"continuous feature", "<CF>"}};

constexpr std::string_view no_value = "(no value)";

// Takes the words that have a sign out of `words`.
std::vector<std::string> take_signs(std::vector<std::string>& words, Signs signs) {
  std::vector<std::string> symbols;
  for (const Sign& sign : signs)
    if (std::erase(words, sign.word) > 0) symbols.emplace_back(sign.symbol);
  return symbols;
}

std::string each_after_space(const std::vector<std::string>& parts) {
  return parts.empty() ? "" : ' ' + join(parts, " ");
}

// Enough for six digits or for four decimals, less the zeros at the end.
int decimals_needed(double value) {
  if (value == 0) return 0;
  const int most = std::clamp(5 - static_cast<int>(std::floor(std::log10(std::abs(value)))), 4, 12);
  const std::string text = fmt::format("{:.{}f}", value, most);
  return static_cast<int>(text.find_last_not_of('0') - text.find('.'));
}

// A format may round 0.4375 to 0.438, but one that would make 0.1 of 0.05 is the exporter's mistake.
int decimals_shown(const PmiNumber& number) {
  constexpr double most_rounding = 0.02;
  if (number.decimals) {
    const double scale = std::pow(10.0, *number.decimals);
    if (std::abs(std::round(number.value * scale) / scale - number.value) <=
        std::abs(number.value) * most_rounding)
      return *number.decimals;
  }
  return decimals_needed(number.value);
}

// Drawings give angles in degrees, and no other unit.
class DimensionWriter {
 public:
  explicit DimensionWriter(const PmiItem& item) : item_(item) {}

  [[nodiscard]] std::string amount() const {
    std::string text = item_.is_given_by_limits ? limits() : item_.value ? write(*item_.value) : "";
    if (!item_.fit.empty())
      text += ' ' + item_.fit + (deviations().empty() ? "" : " (" + deviations() + ')');
    else if (!deviations().empty())
      text += ' ' + deviations();
    for (const PmiItem::NamedNumber& other : item_.other_values)
      text += fmt::format(" {}{}{}", other.name, other.name.empty() ? "" : " ", write(other.number));
    return text.empty() ? ' ' + std::string(no_value) : text;
  }

 private:
  [[nodiscard]] PmiNumber shown(PmiNumber number) const {
    if (item_.unit != "rad") return number;
    constexpr double largest = std::numeric_limits<double>::max();
    return {std::clamp(number.value * (180 / std::numbers::pi), -largest, largest), {}};
  }
  [[nodiscard]] std::string with_unit(const PmiNumber& number) const {
    return number_text(number) + (item_.unit == "deg" || item_.unit == "rad" ? "°" : "");
  }
  [[nodiscard]] std::string write(const PmiNumber& number) const { return with_unit(shown(number)); }

  // The two of a pair have the same number of decimals.
  [[nodiscard]] std::pair<PmiNumber, PmiNumber> aligned(const PmiNumber& first,
                                                        const PmiNumber& second) const {
    std::pair pair(shown(first), shown(second));
    pair.first.decimals = pair.second.decimals =
        std::max(decimals_shown(pair.first), decimals_shown(pair.second));
    return pair;
  }

  [[nodiscard]] std::string limits() const {
    if (item_.lower_limit && item_.upper_limit) {
      const auto [lower, upper] = aligned(*item_.lower_limit, *item_.upper_limit);
      return with_unit(lower) + '-' + with_unit(upper);
    }
    if (item_.lower_limit) return write(*item_.lower_limit) + " MIN";
    return item_.upper_limit ? write(*item_.upper_limit) + " MAX" : "";
  }

  [[nodiscard]] std::string deviations() const {
    if (item_.is_given_by_limits || (!item_.lower && !item_.upper)) return "";
    const auto [lower, upper] = aligned(item_.lower.value_or(PmiNumber()), item_.upper.value_or(PmiNumber()));
    if (upper.value > 0 && number_text(lower) == '-' + number_text(upper)) return "± " + with_unit(upper);
    const auto signed_text = [&](const PmiNumber& number, bool is_known) -> std::string {
      if (!is_known) return "?";
      return number.value == 0 ? with_unit({}) : (number.value > 0 ? "+" : "") + with_unit(number);
    };
    return signed_text(upper, item_.upper.has_value()) + '/' + signed_text(lower, item_.lower.has_value());
  }

  const PmiItem& item_;
};

std::string dimension_text(const PmiItem& item) {
  std::vector<std::string> words = item.modifiers;
  std::vector<std::string> kind = {to_lower(item.kind)};
  std::string text = join(take_signs(words, signs_before_dimension), "");
  if (!text.starts_with("CR") && !text.starts_with("□")) text += join(take_signs(kind, signs_of_sizes), "");
  text = trim(text + DimensionWriter(item).amount());
  for (const std::string& brackets : take_signs(words, signs_around_dimension))
    text = fmt::format("{}{}{}", brackets[0], text, brackets[1]);
  text += each_after_space(take_signs(words, signs_after_dimension));
  return (item.count > 1 ? fmt::format("{}X ", *item.count) : "") + text + each_after_space(words);
}

// A zone between two cylinders or circles has a width, and no diameter.
std::string_view zone_sign(std::string_view zone) {
  const std::string form = to_lower(zone);
  if (form == "spherical" || form == "within a sphere") return "S⌀";
  constexpr std::string_view round[] = {"cylindrical or circular", "cylindrical",     "circular",
                                        "within a cylinder",       "within a circle", "diameter"};
  return std::ranges::count(round, form) > 0 ? "⌀" : "";
}

std::string tolerance_text(const PmiItem& item) {
  std::string text = item.extent == "all around" ? "⌮ " : "";
  const auto* const kind = std::ranges::find(tolerance_kinds, item.kind, &ToleranceKind::name);
  text += kind == std::end(tolerance_kinds) ? "?" : kind->symbol;
  const std::string_view sign = zone_sign(item.zone);
  text += ' ';
  if (item.zone == "non uniform")
    text += "NON-UNIFORM";
  else
    text += item.value ? std::string(sign) + number_text(*item.value) : std::string(no_value);
  if (item.per_unit) text += '/' + per_unit_text(*item.per_unit);
  std::vector<std::string> words = item.modifiers;
  text += each_after_space(take_signs(words, signs_after_value));
  if (item.unequally_disposed) text += " Ⓤ " + number_text(*item.unequally_disposed);
  if (item.projected) text += " Ⓟ " + number_text(*item.projected);
  if (item.maximum) text += fmt::format(" {}{} MAX", sign, number_text(*item.maximum));
  for (const DatumReference& datum : item.datums) text += " | " + datum.text;

  std::vector<std::string> beside = take_signs(words, signs_beside_frame);
  for (const std::string& word : words) beside.push_back(to_upper(word));
  if (item.extent == "all over") beside.emplace_back("ALL OVER");
  if (item.extent == "between") beside.emplace_back("↔");
  return beside.empty() ? text : text + ", " + join(beside, ", ");
}

std::string target_text(const PmiItem& item) {
  if (item.value) return fmt::format("⌀{} {}", number_text(*item.value), item.name);
  std::vector<std::string> sides;
  for (const std::string_view side : {"target length", "target width"}) {
    for (const PmiItem::NamedNumber& other : item.other_values)
      if (other.name == side) sides.push_back(number_text(other.number));
  }
  if (sides.size() == 2) return join(sides, "×") + ' ' + item.name;
  return item.kind.empty() ? item.name : fmt::format("{} ({})", item.name, item.kind);
}

}  // namespace

std::string number_text(const PmiNumber& number) {
  if (std::abs(number.value) >= 1e15 || (number.value != 0 && std::abs(number.value) < 1e-12))
    return format_number(number.value);
  return fmt::format("{:.{}f}", number.value + 0.0, decimals_shown(number));
}

std::string per_unit_text(const PerUnit& per_unit) {
  std::string size = number_text(per_unit.size);
  if (per_unit.area == "circular") return "⌀" + size;
  if (per_unit.area == "spherical") return "S⌀" + size;
  if (per_unit.area.empty()) return size;
  return size + "×" + number_text(per_unit.second_size.value_or(per_unit.size));
}

std::string datum_modifiers_text(const std::vector<std::string>& modifiers) {
  std::vector<std::string> words = modifiers;
  std::string text = each_after_space(take_signs(words, signs_after_datum));
  if (const auto held = take_signs(words, degrees_of_freedom); !held.empty())
    text += " [" + join(held, ",") + ']';
  for (const std::string& word : words) text += " [" + to_upper(word) + ']';
  return text;
}

std::string datum_modifier_text(std::string_view type, const PmiNumber& size) {
  if (type == "projected") return "Ⓟ " + number_text(size);
  const std::string_view sign = type == "spherical" ? "S⌀" : type == "circular_or_cylindrical" ? "⌀" : "";
  return fmt::format("[{}{}]", sign, number_text(size));
}

std::string text_of(const PmiItem& item) {
  if (item.category == PmiCategory::datum) return '[' + item.name + ']';
  if (item.category == PmiCategory::target) return target_text(item);
  return item.category == PmiCategory::tolerance ? tolerance_text(item) : dimension_text(item);
}

}  // namespace step::product::pmi
