#pragma once

#include "product/properties/sheet.hpp"
#include "set/entry.hpp"
#include "set/property_writer.hpp"

namespace step::set {

// A heading or the left side of an option: "mass [g]", "material property: density", "note (2)", "colour@de".
struct PropertyName {
  std::string label;
  std::size_t occurrence = 0;
  bool is_numbered = false;
  std::string unit{};
  std::string language{};
};

// Sets and removes the properties that things have. Each call says whether anything changed, or throws a
// BadValue.
class PropertySetter {
 public:
  PropertySetter(EditedFile& target, const ProductSheet& sheet);

  // A name that the file has is taken as it stands, brackets and all.
  [[nodiscard]] PropertyName parse_name(std::string_view text) const;

  bool set(Instance owner, const PropertyName& name, TypedValue typed);
  bool remove(Instance owner, const PropertyName& name);
  // Removes the one value that a cell of that heading shows, if it is not blank.
  bool clear(Instance owner, PropertyName name);
  // Translates the name of the property, and not its value.
  bool translate_name(Instance owner, const PropertyName& name, std::string_view text);
  // Writes the representations whose items have changed. Call it once, at the end.
  void finish();

 private:
  std::vector<const PropertyRow*> matches(Instance owner, const PropertyName& name) const;
  const PropertyRow* find(Instance owner, const PropertyName& name) const;
  const PropertyWriter::Added* added(Instance owner, const PropertyName& name);
  void change(const PropertyRow& row, StatedValue value);
  bool change_in_place(const PropertyRow& row, const StatedValue& value);
  bool is_exclusive(const PropertyRow& row);
  void exchange_item(const PropertyRow& row, const std::vector<Id>& items);
  void remove(const PropertyRow& row);
  bool translate_value(Instance owner, const PropertyName& name, std::optional<std::string_view> text);

  EditedFile& file_;
  Population& data_;
  const ProductSheet& sheet_;
  PropertyWriter writer_;
  std::unordered_map<std::string, const PropertyRow*> examples_;       // by label in lower case
  std::unordered_map<Id, std::size_t> values_left_;                    // by property
  std::map<std::pair<Id, std::string>, PropertyWriter::Added> added_;  // by owner and label
  std::map<Id, std::vector<Id>> new_items_;                            // by link
  std::unordered_set<const PropertyRow*> done_;
  std::set<std::pair<Id, Id>> done_subjects_;  // taken out of a material designation that others share
};

}  // namespace step::set
