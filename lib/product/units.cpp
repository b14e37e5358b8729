#include "product/units.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/plcs_text.hpp"
#include "base/text.hpp"
#include "product/assigned.hpp"
#include "product/unit_name.hpp"
#include "product/unit_spelling.hpp"

namespace step::product {
namespace {

// Units defined in terms of one another; real ones need two or three steps.
constexpr int deepest_definition = 32;

Unit prefixed_unit(SiUnit si) {
  const SiPrefix& prefix = si.prefix;
  const std::string_view symbol = si.name.symbol;
  constexpr double kilograms_per_gram = 1e-3;
  constexpr double freezing_point = 273.15;
  Unit unit{{{fmt::format("{}{}", prefix.symbol, symbol)}},
            {{std::string(symbol)}},
            prefix.factor,
            0,
            si.name.dimensions};
  if (symbol == "g") {
    unit.si_terms = {{"kg"}};
    unit.factor *= kilograms_per_gram;
  } else if (symbol == "degC") {
    unit.si_terms = {{"K"}};
    unit.offset = freezing_point;
  }
  return unit;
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
  return {{{symbol}}, {{symbol}}, 1, 0, std::nullopt};
}

std::string Unit::symbol() const { return spell_terms(terms); }
std::string Unit::si_symbol() const { return spell_terms(si_terms); }

bool Unit::counts_pieces() const {
  constexpr std::string_view words[] = {"",      "count", "ea",  "each",  "item",   "items", "part",
                                        "parts", "pc",    "pcs", "piece", "pieces", "unit",  "units"};
  return std::ranges::count(words, to_lower(symbol())) > 0;
}

double Unit::size(std::string_view si_unit) const { return si_symbol() == si_unit ? factor : NAN; }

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
  if (!other.dimensions) dimensions.reset();
  if (!dimensions || !other.dimensions) return;
  for (std::size_t i = 0; i < dimensions->size(); ++i) (*dimensions)[i] += (*other.dimensions)[i] * exponent;
}

Unit unit_spelled(std::string_view text) {
  Unit whole;
  const SpelledUnit spelled(text);
  for (const SpelledUnit::Power& power : spelled.powers) {
    Unit unit = power.si          ? prefixed_unit(*power.si)
                : power.customary ? unit_spelled(power.customary->base)
                                  : Unit::undefined(power.symbol);
    if (power.customary) unit.terms = {{power.symbol}};
    if (power.customary) unit.factor *= power.customary->factor;
    if (spelled.powers.size() == 1 && power.exponent == 1) return unit;
    whole.multiply(unit, power.exponent);
  }
  return whole;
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
  UnitName named(unit);
  if (is_placeholder(named.name)) named.name = name_by_class(data_, unit);
  named.name = std::string(without_library(named.name));
  if (data_.is(unit, "CONVERSION_BASED_UNIT")) return define_converted(unit, named.name, depth);
  if (!data_.is(unit, "SI_UNIT") && data_.get(unit, "elements").is(Kind::list))
    return define_derived(unit, depth);
  const std::optional<SiUnit> si = parse_si_unit(named.name, named.is_si);
  if (!si) return Unit::undefined(named.name);
  return named.power == 1 ? prefixed_unit(*si) : power_of(prefixed_unit(*si), named.power);
}

Unit Units::define_derived(Instance unit, int depth) {
  Unit product;
  for (const Instance element : data_.members(unit, "elements")) {
    product.multiply(read(data_.follow(element, {"unit", "base_unit"}), depth + 1),
                     data_.get(element, "exponent").number().value_or(1));
  }
  return product;
}

Unit Units::define_converted(Instance unit, std::string name, int depth) {
  if (name == to_upper(name)) name = to_lower(name);
  if (trim(name).empty()) name = fmt::format("#{}", unit.id());

  const Instance conversion = data_.follow(unit, "conversion_factor");
  const Instance base = data_.follow(conversion, {"unit_component", "unit"});
  const std::optional<double> factor = data_.get(conversion, "value_component").untyped().number();
  Unit converted = read(base, depth + 1);
  // A factor alone does not say where a temperature scale starts, and a placeholder says nothing.
  const std::string si_symbol = converted.si_symbol();
  if (!base || !factor || si_symbol == "K" || si_symbol.starts_with('#')) return Unit::undefined(name);
  if (*factor == 1 && parse_si_unit(name, false)) return converted;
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
    if (data_.is(unit, EntityName::computed(wanted))) return of(unit);
  }
  for (const Instance unit : units) {
    if (!data_.is(unit, "LENGTH_UNIT")) continue;
    if (quantity == "AREA") return power_of(of(unit), 2);
    if (quantity == "VOLUME") return power_of(of(unit), 3);
  }
  return {};
}

}  // namespace step::product
