#pragma once

#include <map>
#include <set>
#include <unordered_map>

#include "product/identity.hpp"
#include "product/properties/property.hpp"

namespace step::product {

// The products of a file as a spreadsheet has them: a row for each version, and a column for each property.
class ProductSheet {
 public:
  struct Row {
    Instance product;
    Instance version;  // false if it has none
  };
  struct Column {
    std::string label;           // "mass", or "material property: density" where a property has several items
    std::size_t occurrence = 0;  // of that label among a product's values, from 0
    std::string unit{};          // if all its values have the same

    [[nodiscard]] std::string heading() const;
  };
  static constexpr std::string_view fixed_headings[] = {"identifier", "name", "description", "version"};

  ProductSheet(Population& data, const PropertyOptions& options);

  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  // In the order of the file.
  [[nodiscard]] std::vector<Column> columns() const;
  // Whether identifiers and versions do not tell all rows apart.
  [[nodiscard]] bool needs_instances() const;

  // The values of a product, a version or any other thing, but not those of its features. A product has those
  // of all its versions.
  [[nodiscard]] std::vector<const PropertyRow*> values_of(Instance thing) const;
  [[nodiscard]] std::vector<const PropertyRow*> values_of(Row row) const {
    return values_of(row.version ? row.version : row.product);
  }
  [[nodiscard]] std::string label_of(const PropertyRow& value) const;
  [[nodiscard]] const std::vector<PropertyRow>& all_values() const { return values_; }

 private:
  Population& data_;
  std::vector<Row> rows_;
  std::vector<PropertyRow> values_;
  std::unordered_map<Id, std::vector<std::size_t>> by_owner_;
  std::set<std::string> with_several_items_;
};

}  // namespace step::product
