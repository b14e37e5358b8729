#include "shape/measure/densities.hpp"

#include <fmt/format.h>

#include <cmath>

#include "product/properties/notation.hpp"
#include "product/units.hpp"

namespace step::shape {
namespace {

constexpr product::Dimensions mass_per_volume{-3, 1};

std::optional<double> density_in(const product::StatedValue& value) {
  if (const std::string* text = std::get_if<std::string>(&value.value.content)) {
    const std::optional<product::StatedValue> amount = product::parse_amount(*text);
    return amount ? density_in(*amount) : std::nullopt;
  }
  const double* number = std::get_if<double>(&value.value.content);
  const product::Unit unit = product::unit_spelled(value.unit);
  if (!number || unit.dimensions != mass_per_volume) return std::nullopt;
  const double density = unit.to_si(*number);
  return std::isfinite(density) && density > 0 ? std::optional(density) : std::nullopt;
}

bool is_density(const product::PropertyRow& row) {
  const std::string words = to_lower(row.property + ' ' + row.reading.item + ' ' + row.description);
  if (row.reading.dimensions == mass_per_volume)
    return words.find("dens") != std::string::npos || words.find("dichte") != std::string::npos;
  // With any other unit only the usual names count: there are densities of current, flux and threads.
  for (const std::string& name : {row.property, row.reading.item, row.description})
    for (const char* usual : {"density", "density measure", "mass density"})
      if (equal_ignoring_case(trim(name), usual)) return true;
  return false;
}

}  // namespace

double parse_density(std::string_view text, Diagnostics& diagnostics) {
  std::optional<product::StatedValue> amount = product::parse_amount(text);
  const bool is_bare = amount && amount->unit.empty();
  if (is_bare) amount->unit = "kg/m^3";
  const std::optional<double> density = amount && !amount->tolerance ? density_in(*amount) : std::nullopt;
  if (!density)
    throw Error(fmt::format("'{}' is no density", text), "write 7850, which is in kg/m^3, or '7.85 g/cm^3'");
  constexpr double above_osmium_in_grams = 25;
  if (is_bare && *density < above_osmium_in_grams)
    diagnostics.advise({.message = fmt::format("a density of {} kg/m^3 is less than that of foam", *density),
                        .hint = fmt::format("did you mean '{} g/cm^3'?", *density)});
  return *density;
}

std::vector<Id> items_of_feature(product::Population& data, Instance feature) {
  std::vector<Id> items;
  const auto add = [&](Id id) { items.push_back(id); };
  for (const Instance usage : data.users(feature, "ITEM_IDENTIFIED_REPRESENTATION_USAGE", "definition"))
    data.get(usage, "identified_item").for_each_reference(add);
  for (const Instance property : data.users(feature, "PROPERTY_DEFINITION", "definition"))
    for (const Instance link : data.users(property, "SHAPE_DEFINITION_REPRESENTATION", "definition"))
      data.get(data.follow(link, "used_representation"), "items").for_each_reference(add);
  sort_distinct(items);
  return items;
}

Instance described_by(product::Population& data, Instance subject) {
  if (data.is(subject, "SHAPE_ASPECT")) subject = data.follow(subject, "of_shape");
  return data.is(subject, "PRODUCT_DEFINITION_SHAPE") ? data.follow(subject, "definition") : subject;
}

Densities::Densities(product::Population& data, const std::vector<product::PropertyRow>& properties)
    : data_(data) {
  for (const product::PropertyRow& row : properties) {
    if (!is_density(row)) continue;
    const Instance subject = data.model().find(row.subject);
    for (const Id id :
         row.feature ? items_of_feature(data, subject) : std::vector{described_by(data, subject).id()})
      if (id != 0) by_subject_[id].push_back(&row);
  }
}

std::vector<const product::PropertyRow*> Densities::stated_for(Instance view) {
  std::vector<const product::PropertyRow*> rows;
  for (const Instance subject : {view, product::version_of(data_, view), product::product_of(data_, view)})
    if (const auto found = by_subject_.find(subject.id()); found != by_subject_.end())
      append(rows, found->second);
  return rows;
}

std::optional<double> Densities::first_usable(const std::vector<const product::PropertyRow*>& rows) {
  for (const product::PropertyRow* row : rows)
    if (const std::optional<double> density = density_in(row->reading)) return density;
  for (const product::PropertyRow* row : rows) {
    if (!reported_.insert(row->holder).second) continue;
    Diagnostic warning = data_.model().diagnose(
        data_.model().find(row->holder),
        fmt::format("the density of '{}' is {}, which is no mass per volume, so its mass is unknown",
                    row->owner_name.substr(0, 60), product::notation_of(row->reading).substr(0, 40)),
        "--density gives one");
    warning.kind = "densities with a wrong unit";
    data_.diagnostics().advise(std::move(warning));
  }
  return std::nullopt;
}

std::optional<double> Densities::of(Instance view, Instance body) {
  if (by_subject_.empty()) return std::nullopt;
  std::vector<const product::PropertyRow*> rows;
  if (const auto found = by_subject_.find(body.id()); found != by_subject_.end()) rows = found->second;
  append(rows, stated_for(view));
  for (const Instance link :
       data_.users(view, "PRODUCT_DEFINITION_RELATIONSHIP", "relating_product_definition"))
    if (product::names_stock(data_, link)) append(rows, stated_for(product::related_end(data_, link)));
  return first_usable(rows);
}

}  // namespace step::shape
