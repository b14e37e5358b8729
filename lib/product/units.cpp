#include "product/units.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/text.hpp"

namespace step::product {
namespace {

// Units defined in terms of one another; real ones need two or three steps.
constexpr int deepest_definition = 32;

struct Prefix {
  std::string_view name;
  std::string_view symbol;
  double factor;
};

constexpr Prefix si_prefixes[] = {
    {"", "", 1},          {"exa", "E", 1e18},  {"peta", "P", 1e15},  {"tera", "T", 1e12},
    {"giga", "G", 1e9},   {"mega", "M", 1e6},  {"kilo", "k", 1e3},   {"hecto", "h", 1e2},
    {"deca", "da", 1e1},  {"deci", "d", 1e-1}, {"centi", "c", 1e-2}, {"milli", "m", 1e-3},
    {"micro", "u", 1e-6}, {"nano", "n", 1e-9}, {"pico", "p", 1e-12}, {"femto", "f", 1e-15},
    {"atto", "a", 1e-18},
};

constexpr std::pair<std::string_view, std::string_view> si_names[] = {
    {"metre", "m"},    {"meter", "m"},      {"gram", "g"},       {"second", "s"},
    {"ampere", "A"},   {"kelvin", "K"},     {"mole", "mol"},     {"candela", "cd"},
    {"radian", "rad"}, {"steradian", "sr"}, {"hertz", "Hz"},     {"newton", "N"},
    {"pascal", "Pa"},  {"joule", "J"},      {"watt", "W"},       {"coulomb", "C"},
    {"volt", "V"},     {"farad", "F"},      {"ohm", "ohm"},      {"siemens", "S"},
    {"weber", "Wb"},   {"tesla", "T"},      {"henry", "H"},      {"degreecelsius", "degC"},
    {"lumen", "lm"},   {"lux", "lx"},       {"becquerel", "Bq"}, {"gray", "Gy"},
    {"sievert", "Sv"},
};

Unit prefixed_unit(const Prefix& prefix, std::string_view symbol) {
  constexpr double kilograms_per_gram = 1e-3;
  constexpr double freezing_point = 273.15;
  Unit unit{{{fmt::format("{}{}", prefix.symbol, symbol)}}, {{std::string(symbol)}}, prefix.factor};
  if (symbol == "g") {
    unit.si_terms = {{"kg"}};
    unit.factor *= kilograms_per_gram;
  } else if (symbol == "degC") {
    unit.si_terms = {{"K"}};
    unit.offset = freezing_point;
  }
  return unit;
}

// For a name such as "millimetre" or "DEGREE_CELSIUS".
std::optional<Unit> si_unit_named(std::string_view spelling) {
  std::string name = to_lower(spelling);
  std::erase_if(name, [](char c) { return c == '_' || c == ' '; });
  for (const Prefix& prefix : si_prefixes) {
    if (!name.starts_with(prefix.name)) continue;
    for (const auto& [base, symbol] : si_names) {
      if (std::string_view(name).substr(prefix.name.size()) == base) return prefixed_unit(prefix, symbol);
    }
  }
  return std::nullopt;
}

Unit power_of(const Unit& base, double exponent) {
  Unit unit;
  unit.multiply(base, exponent);
  return unit;
}

void multiply_terms(std::vector<Unit::Term>& terms, const std::vector<Unit::Term>& factors, double exponent) {
  for (const Unit::Term& factor : factors) {
    auto same = std::find_if(terms.begin(), terms.end(),
                             [&](const auto& term) { return term.symbol == factor.symbol; });
    if (same == terms.end()) same = terms.insert(same, {factor.symbol, 0});
    same->exponent += factor.exponent * exponent;
  }
}

std::string spell_terms(const std::vector<Unit::Term>& terms) {
  std::vector<std::string> above;
  std::vector<std::string> below;
  for (const Unit::Term& term : terms) {
    const double power = std::abs(term.exponent);
    if (power == 0) continue;
    (term.exponent > 0 ? above : below)
        .push_back(term.symbol + (power == 1 ? "" : "^" + format_number(power)));
  }
  if (below.empty()) return join(above, "*");
  return (above.empty() ? "1" : join(above, "*")) +
         (below.size() == 1 ? "/" + below[0] : "/(" + join(below, "*") + ")");
}

}  // namespace

Unit Unit::undefined(const std::string& symbol) {
  if (symbol.empty()) return {};
  return {{{symbol}}, {{symbol}}};
}

std::string Unit::symbol() const { return spell_terms(terms); }
std::string Unit::si_symbol() const { return spell_terms(si_terms); }

double Unit::to_si(double value, bool is_difference) const {
  if (factor == 1 && offset == 0) return value;
  const double converted = value * factor + (is_difference ? 0 : offset);
  // The last digits are noise from the factor: 25.4 mm shall be 0.0254 m.
  return parse_real(fmt::format("{:.15g}", converted)).value_or(converted);
}

void Unit::multiply(const Unit& other, double exponent) {
  multiply_terms(terms, other.terms, exponent);
  multiply_terms(si_terms, other.si_terms, exponent);
  factor *= std::pow(other.factor, exponent);
}

Unit Units::read(Instance unit, int depth) {
  if (!unit) return {};
  // The placeholder ends a definition that leads back to itself.
  const auto [entry, is_new] =
      known_.try_emplace(unit.index(), Unit::undefined(fmt::format("#{}", unit.id())));
  if (!is_new || depth > deepest_definition) return entry->second;
  Unit defined = define(unit, depth);
  return known_[unit.index()] = std::move(defined);
}

Unit Units::define(Instance unit, int depth) {
  if (data_.is(unit, "SI_UNIT")) {
    const std::string name =
        fmt::format("{}{}", data_.get(unit, "prefix").text(), data_.get(unit, "si_unit.name").text());
    const Unit named = si_unit_named(name).value_or(Unit::undefined(name));
    // AP203 has no other way to say square or cubic millimetres.
    if (data_.is(unit, "AREA_UNIT")) return power_of(named, 2);
    return data_.is(unit, "VOLUME_UNIT") ? power_of(named, 3) : named;
  }
  if (data_.is(unit, "CONVERSION_BASED_UNIT")) return define_converted(unit, depth);
  if (data_.get(unit, "elements").is(Kind::list)) return define_derived(unit, depth);
  const std::string name = data_.text(unit, "name");
  if (data_.is(unit, "CONTEXT_DEPENDENT_UNIT")) return Unit::undefined(name);
  return si_unit_named(name).value_or(Unit::undefined(name));
}

Unit Units::define_derived(Instance unit, int depth) {
  Unit product;
  for (const Instance element : data_.members(unit, "elements")) {
    product.multiply(read(data_.follow_any(element, {"unit", "base_unit"}), depth + 1),
                     data_.get(element, "exponent").number().value_or(1));
  }
  return product;
}

Unit Units::define_converted(Instance unit, int depth) {
  std::string name = data_.text(unit, "conversion_based_unit.name");
  if (name.empty()) name = data_.text(unit, "name");
  if (name == to_upper(name)) name = to_lower(name);
  if (trim(name).empty()) name = fmt::format("#{}", unit.id());

  const Instance conversion = data_.follow(unit, "conversion_factor");
  const Instance base = data_.follow_any(conversion, {"unit_component", "unit"});
  const std::optional<double> factor = data_.get(conversion, "value_component").untyped().number();
  Unit converted = read(base, depth + 1);
  // A factor alone does not say where a temperature scale starts, and a placeholder says nothing.
  const std::string si_symbol = converted.si_symbol();
  if (!base || !factor || si_symbol == "K" || si_symbol.starts_with('#')) return Unit::undefined(name);
  if (*factor == 1 && si_unit_named(name)) return converted;
  converted.terms = {{name}};
  converted.factor *= *factor;
  return converted;
}

Unit Units::in_context(Instance context, std::string_view measure) {
  for (const std::string_view sign : {"POSITIVE_", "NON_NEGATIVE_"}) {
    if (measure.starts_with(sign)) measure.remove_prefix(sign.size());
  }
  const std::string quantity(measure.substr(0, measure.rfind("_MEASURE")));
  const std::vector<Instance> units = data_.members(context, "units");
  // The ARM has plain numbers, whose kind only a context with a single unit tells.
  if (quantity.starts_with("ANY_NUMBER") || quantity == "NUMERIC")
    return units.size() == 1 ? of(units[0]) : Unit();
  const std::string wanted =
      quantity == "CELSIUS_TEMPERATURE" ? "THERMODYNAMIC_TEMPERATURE_UNIT" : quantity + "_UNIT";
  for (const Instance unit : units) {
    if (data_.is(unit, wanted)) return of(unit);
  }
  for (const Instance unit : units) {
    if (!data_.is(unit, "LENGTH_UNIT")) continue;
    if (quantity == "AREA") return power_of(of(unit), 2);
    if (quantity == "VOLUME") return power_of(of(unit), 3);
  }
  return {};
}

}  // namespace step::product
