#include "product/properties/sheet.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "product/properties/listing.hpp"
#include "product/properties/notation.hpp"

namespace step::product {

std::string ProductSheet::Column::heading() const {
  const std::size_t earlier =
      occurrence + std::ranges::count(fixed_headings, label) + (label == "instance" ? 1 : 0);
  return label + (earlier > 0 ? fmt::format(" ({})", earlier + 1) : "") +
         (unit.empty() ? "" : " [" + unit + "]");
}

ProductSheet::ProductSheet(Population& data, const PropertyOptions& options) : data_(data) {
  for (const Instance product : data.all({"PRODUCT"})) {
    const std::vector<Instance> versions = versions_of(data, product);
    if (versions.empty()) rows_.push_back({product, {}});
    for (const Instance version : versions)
      if (!data.is(version, "CLASS")) rows_.push_back({product, version});
  }
  list_properties(data, options, [&](const PropertyRow& row) {
    // The stock of a part is another product, with a row of its own.
    if (!row.owner || relates_views(data, data.model().find(row.id))) return;
    by_owner_[row.feature.value_or(*row.owner)].push_back(values_.size());
    values_.push_back(row);
    values_.back().reading = plain_form(row.reading);
  });
  for (const Row& row : rows_) {
    std::map<std::string_view, std::string_view> items;
    for (const PropertyRow* value : values_of(row))
      if (items.try_emplace(value->property, value->reading.item).first->second != value->reading.item)
        with_several_items_.insert(value->property);
  }
}

std::vector<const PropertyRow*> ProductSheet::values_of(Instance thing) const {
  const Instance version = version_of(data_, thing);
  std::set<Id> owners{principal_of(data_, thing).id(), product_of(data_, thing).id()};
  for (const Instance each : version ? std::vector<Instance>() : versions_of(data_, thing))
    owners.insert(each.id());
  std::vector<const PropertyRow*> found;
  for (const Id owner : owners) {
    const auto entry = by_owner_.find(owner);
    if (entry == by_owner_.end()) continue;
    for (const std::size_t place : entry->second) {
      Instance subject = data_.model().find(values_[place].subject);
      if (data_.is(subject, "PRODUCT_DEFINITION_SHAPE")) subject = data_.follow(subject, "definition");
      const Instance own_version = version_of(data_, subject);
      const bool is_of_another_view = is_view(data_, thing) && is_view(data_, subject) && subject != thing;
      if ((!version || !own_version || own_version == version) && !is_of_another_view)
        found.push_back(&values_[place]);
    }
  }
  return found;
}

std::string ProductSheet::label_of(const PropertyRow& value) const {
  const std::string property(trim(value.property));
  const std::string item(trim(value.reading.item));
  if (property.empty()) return item.empty() ? "property" : item;
  // CAD systems use these names for any value of the kind, so the item has to say which one it is.
  const bool is_generic = property == "material property" || property == "geometric validation property";
  return (is_generic || with_several_items_.contains(value.property)) && !item.empty() && item != property
             ? property + ": " + item
             : property;
}

std::vector<ProductSheet::Column> ProductSheet::columns() const {
  std::vector<Column> columns;
  std::map<std::pair<std::string, std::size_t>, std::size_t> places;
  for (const Row& row : rows_) {
    std::map<std::string, std::size_t> seen;
    for (const PropertyRow* value : values_of(row)) {
      const std::string label = label_of(*value);
      const std::size_t occurrence = seen[label]++;
      const std::string unit = is_numeric(value->reading) ? value->reading.unit : "";
      const auto [place, is_new] = places.try_emplace({label, occurrence}, columns.size());
      if (is_new) columns.push_back({label, occurrence, unit});
      if (columns[place->second].unit != unit) columns[place->second].unit.clear();
    }
  }
  return columns;
}

bool ProductSheet::needs_instances() const {
  std::unordered_map<std::string, Id> products;
  std::set<std::pair<Id, std::string>> versions;
  return std::ranges::any_of(rows_, [&](const Row& row) {
    const std::string identifier(trim(identifier_of(data_, row.product)));
    return identifier.empty() ||
           products.try_emplace(identifier, row.product.id()).first->second != row.product.id() ||
           !versions.emplace(row.product.id(), version_id_of(data_, row.version)).second;
  });
}

}  // namespace step::product
