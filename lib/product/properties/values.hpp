#pragma once

#include <unordered_set>

#include "product/properties/property.hpp"
#include "product/properties/translator.hpp"
#include "product/units.hpp"

namespace step::product {

// Turns the many forms that a value takes in a file into readings.
class PropertyValueReader {
 public:
  PropertyValueReader(Population& data, Translator& translator, bool si)
      : data_(data), translator_(translator), units_(data), si_(si) {}

  // The items of a representation, less those that are within another and the geometry of a shape.
  std::vector<Instance> items_of(Instance representation);
  // One reading, unless the item is a list or a range whose members differ in their units.
  std::vector<StatedValue> read_item(Instance item, Instance context);
  // The numbers or ranges that identify a physical quantity of AP221, one for each scale.
  std::vector<StatedValue> read_quantity(Instance quantity);

  // A value that the file has as text, for want of entities.
  StatedValue read_notation(std::string_view text);

 private:
  std::vector<Instance> members_of(Instance item);
  std::vector<StatedValue> read(Instance item, Instance context, int depth);
  std::vector<StatedValue> read_compound(Instance item, Instance context, int depth);
  std::vector<StatedValue> read_analysis_constants(Instance item);
  StatedValue read_simple(Instance item, Instance context);
  StatedValue read_measure(Instance item, Instance context);
  void read_qualifiers(Instance item, Instance measure, const Unit& unit, StatedValue& reading);
  StatedValue reading_of(Value value, const Unit& unit);
  PropertyValue value_of(Value value, const Unit& unit);
  std::optional<double> number_of(Value value, const Unit& unit, bool is_difference = false) const;
  Unit unit_of_scale(Instance scale);

  Population& data_;
  Translator& translator_;
  Units units_;
  bool si_;
  std::unordered_set<Id> opened_;  // the compounds within the item being read
};

}  // namespace step::product
