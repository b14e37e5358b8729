#pragma once

#include "product/properties/property.hpp"
#include "set/unit_writer.hpp"

namespace step::set {

// Writes new properties and values in the form that the file has for them.
class PropertyWriter {
 public:
  struct Added {
    Id property = 0;
    Id text_item = 0;  // if the value is a text with an item of its own
  };

  explicit PropertyWriter(EditedFile& target) : file_(target), editor_(target.editor), units_(target) {}

  // `owner` may be a product or a version, whose view then gets the property where the schema wants one.
  Added add(Instance owner, const std::string& name, const StatedValue& value);
  // Whether a representation can hold the value.
  [[nodiscard]] bool has_items_for(const StatedValue& value) const;
  // The item for the value, and then those inside it, which the representation has to list too.
  std::vector<Id> add_items(const StatedValue& value);
  Id add_representation(std::span<const Id> items);

 private:
  Id subject_for(Instance owner);
  Id add_number(std::string_view name, double number, const std::string& unit,
                std::span<const Id> qualifiers = {});
  std::vector<Id> add_range(const StatedValue& value, Range range);
  Id add_quantity(Id subject, bool of_activity, const std::string& name, double number,
                  const std::string& unit);

  EditedFile& file_;
  Editor& editor_;
  UnitInstances units_;
  std::unordered_map<Id, Id> new_views_;             // by version
  std::map<std::string, std::pair<Id, Id>> scales_;  // the space and its scale, by unit
  bool has_told_of_descriptions_ = false;
};

// The description that holds a value for which the schema has no entities.
std::string description_with(const StatedValue& value);

}  // namespace step::set
