#include "set/properties.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "product/properties/notation.hpp"
#include "set/translations.hpp"

namespace step::set {
namespace {

// Takes " [g]" or " (2)" off the end of a name, and returns what is between the brackets.
std::string take_bracketed(std::string& name, char open, char close) {
  const std::size_t at = name.rfind(open);
  if (!name.ends_with(close) || at == std::string::npos || at == 0) return {};
  std::string inside(trim(std::string_view(name).substr(at + 1, name.size() - at - 2)));
  name = std::string(trim(std::string_view(name).substr(0, at)));
  return inside;
}

std::string with_item(const PropertyRow& row) {
  return fmt::format("{}: {}", trim(row.property), trim(row.reading.item));
}

}  // namespace

PropertySetter::PropertySetter(EditedFile& target, const ProductSheet& sheet)
    : file_(target), data_(target.data), sheet_(sheet), writer_(target) {
  for (const PropertyRow& row : sheet.all_values()) {
    examples_.try_emplace(to_lower(sheet.label_of(row)), &row);
    ++values_left_[row.id];
  }
}

PropertyName PropertySetter::parse_name(std::string_view text) const {
  PropertyName name{std::string(trim(text))};
  const auto is_known = [&] { return examples_.contains(to_lower(name.label)); };
  if (!is_known()) name.language = take_language(name.label);
  if (!is_known()) name.unit = take_bracketed(name.label, '[', ']');
  std::string shorter = name.label;
  const std::string inside = is_known() ? "" : take_bracketed(shorter, '(', ')');
  const std::int64_t first =
      std::ranges::count(ProductSheet::fixed_headings, shorter) > 0 || shorter == "instance" ? 2 : 1;
  if (const std::int64_t number = parse_integer(inside).value_or(0);
      number > 1 && (first == 2 || examples_.contains(to_lower(shorter)))) {
    name = {shorter, static_cast<std::size_t>(number - first), true, name.unit, name.language};
  } else if (name.unit.empty() && !inside.empty() && !is_digit(inside[0]) &&
             SpelledUnit(inside).is_familiar()) {
    name.label = shorter;
    name.unit = inside;
  }
  if (name.label.empty()) throw BadValue("the property has no name");
  return name;
}

std::vector<const PropertyRow*> PropertySetter::matches(Instance owner, const PropertyName& name) const {
  const std::vector<const PropertyRow*> values = sheet_.values_of(owner);
  std::vector<const PropertyRow*> found;
  for (int laxity = 0; laxity < 4 && found.empty(); ++laxity) {
    for (const PropertyRow* row : values) {
      const bool fits = laxity == 0   ? sheet_.label_of(*row) == name.label
                        : laxity == 1 ? equal_ignoring_case(sheet_.label_of(*row), name.label) &&
                                            sheet_.label_of(*examples_.at(to_lower(name.label))) != name.label
                        : laxity == 2 ? with_item(*row) == name.label
                                      : trim(row->property) == name.label;
      if (fits) found.push_back(row);
    }
  }
  return found;
}

const PropertyRow* PropertySetter::find(Instance owner, const PropertyName& name) const {
  const std::vector<const PropertyRow*> found = matches(owner, name);
  if (found.size() > 1 && sheet_.label_of(*found[0]) != sheet_.label_of(*found[1]))
    throw BadValue(fmt::format("'{}' has several values", name.label),
                   fmt::format("name one, such as '{}'", sheet_.label_of(*found[0])));
  return name.occurrence < found.size() ? found[name.occurrence] : nullptr;
}

const PropertyWriter::Added* PropertySetter::added(Instance owner, const PropertyName& name) {
  const auto found = added_.find({owner.id(), name.label});
  return found == added_.end() ? nullptr : &found->second;
}

bool PropertySetter::set(Instance owner, const PropertyName& name, TypedValue typed) {
  if (!name.language.empty()) return translate_value(owner, name, unguarded(typed.text));
  if (typed.unit.empty()) typed.unit = name.unit;
  if (const PropertyRow* row = find(owner, name)) {
    if (agrees(typed, row->reading)) return false;
    // The versions of a product share its own properties.
    if (done_.insert(row).second) change(*row, interpret(typed, &row->reading, true));
    return true;
  }
  if (name.occurrence > matches(owner, name).size() + (added(owner, name) ? 1 : 0))
    throw BadValue(fmt::format("{} has no earlier value of '{}'", mention(data_, owner), name.label));
  const auto known = examples_.find(to_lower(name.label));
  const PropertyRow* example = known == examples_.end() ? nullptr : known->second;
  StatedValue value = interpret(typed, example ? &example->reading : nullptr, false);
  const bool is_item = example && equal_ignoring_case(with_item(*example), name.label);
  value.item = is_item ? example->reading.item : name.label;
  added_[{owner.id(), name.label}] = writer_.add(owner, is_item ? example->property : name.label, value);
  return true;
}

// Whether only this property has the instance that holds the value.
bool PropertySetter::is_exclusive(const PropertyRow& row) {
  const auto count_users = [&](Instance instance, EntityNames entities) {
    return std::ranges::count_if(file_.users_of(instance),
                                 [&](Instance user) { return data_.is(user, entities); });
  };
  const Instance holder = data_.model().find(row.holder);
  if (row.link == 0)
    return count_users(holder, {"GENERAL_PROPERTY_ASSOCIATION", "APPLIED_INDEPENDENT_PROPERTY"}) <= 1 &&
           data_.get(holder, "definitions").size() <= 1;
  const Instance link = data_.model().find(row.link);
  return count_users(holder, {"REPRESENTATION"}) == 1 &&
         data_.follow(link, {"definition", "property"}).id() == row.id &&
         count_users(data_.follow(link, {"used_representation", "representation", "rep"}),
                     {"PROPERTY_DEFINITION_REPRESENTATION", "PROPERTY_REPRESENTATION",
                      "ACTION_PROPERTY_REPRESENTATION", "ACTIVITY_PROPERTY_REPRESENTATION"}) == 1;
}

bool PropertySetter::change_in_place(const PropertyRow& row, const StatedValue& value) {
  Instance holder = data_.model().find(row.holder);
  if (data_.text(holder, "description").starts_with(value_in_description) && row.holder == row.id) {
    file_.replace(holder, "description", description_with(value));
    return true;
  }
  if (!is_exclusive(row)) return false;
  const std::string text = notation_of(value);
  const std::string* old_text = std::get_if<std::string>(&row.reading.value.content);
  // A CAD system gives a material as the name of an item.
  for (const AttributeName attribute : AttributeNames{"string_value", "description", "name"}) {
    const bool is_material = attribute.text == "name" && (row.reading.item == "material name" ||
                                                          data_.is(holder, "MATERIAL_DESIGNATION"));
    if (!old_text || (is_numeric(value) && !is_material) || (row.link == 0 && !is_material) ||
        !data_.has(holder, attribute) || data_.text(holder, attribute) != *old_text)
      continue;
    if (attribute.text == "description" && row.reading.item == "material name" &&
        data_.text(holder, "name") == *old_text)
      continue;
    file_.replace(holder, attribute, text);
    return true;
  }
  if (std::holds_alternative<bool>(row.reading.value.content) && data_.has(holder, "the_value")) {
    if (!equal_ignoring_case(text, "true") && !equal_ignoring_case(text, "false"))
      throw BadValue(fmt::format("'{}' is neither true nor false", text));
    file_.replace(holder, "the_value", Editor::Item{equal_ignoring_case(text, "true") ? "T" : "F"});
    return true;
  }
  const double* number = std::get_if<double>(&value.value.content);
  if (!number || !std::holds_alternative<double>(row.reading.value.content) || value.tolerance ||
      row.reading.tolerance || value.unit != SpelledUnit(row.reading.unit).symbol())
    return false;
  // The name of a quantity of AP221 may state its value too.
  if (row.link == 0 && std::ranges::any_of(row.reading.item, is_digit)) return false;
  for (const Instance user : row.link == 0 ? file_.users_of(holder) : std::vector<Instance>())
    if (data_.is(user, {"IDENTIFICATION_OF_PROPERTY", "MATHS_VALUE_CONTEXT"})) holder = user;
  const Value old = data_.get(holder, {"value_component", "the_value", "abstract_value", "identifier"});
  if (!old.untyped().is_number()) return false;
  const bool must_be_positive =
      old.type().name().starts_with("POSITIVE_") || old.type().name().starts_with("NON_NEGATIVE_");
  const bool must_be_whole =
      data_.is(holder, "INTEGER_REPRESENTATION_ITEM") || old.type().name() == "MATHS_INTEGER";
  if ((must_be_positive && *number <= 0) ||
      (must_be_whole && (*number != std::round(*number) || std::abs(*number) > 1e15)))
    return false;
  Builder whole;
  whole.begin_instance(0)
      .begin_record(Keyword("VALUE"))
      .integer(must_be_whole ? std::llround(*number) : 0)
      .end_record()
      .end_instance();
  file_.editor.replace(holder, old.untyped(),
                       must_be_whole ? Editor::Content(whole.batch()[0][0]) : Editor::Content(*number));
  return true;
}

void PropertySetter::exchange_item(const PropertyRow& row, const std::vector<Id>& items) {
  const Instance link = data_.model().find(row.link);
  const bool is_new = !new_items_.contains(row.link);
  std::vector<Id>& kept = new_items_[row.link];
  if (is_new)
    data_.get(data_.follow(link, {"used_representation", "representation", "rep"}), "items")
        .for_each_reference([&](Id id) { kept.push_back(id); });
  std::erase(kept, row.holder);
  data_.model().find(row.holder).for_each_reference([&](Id inner) { std::erase(kept, inner); });
  append(kept, items);
}

void PropertySetter::finish() {
  for (const auto& [id, items] : new_items_) {
    const Instance link = data_.model().find(id);
    const AttributeName attribute = data_.has(link, "rep") ? AttributeName("rep")
                                    : data_.has(link, "representation")
                                        ? AttributeName("representation")
                                        : AttributeName("used_representation");
    const Instance representation = data_.follow(link, attribute);
    const bool is_shared = std::ranges::any_of(file_.users_of(representation), [&](Instance user) {
      return user != link && user.type() == link.type();
    });
    if (file_.editor.is_removed(link)) continue;
    if (items.empty()) {
      file_.remove(link);
    } else if (is_shared) {
      file_.replace(link, attribute,
                    file_.editor.add("representation",
                                     {{"name", data_.text(representation, "name")},
                                      {"items", items},
                                      {"context_of_items", data_.get(representation, "context_of_items")}}));
      file_.release(representation);
    } else {
      for (const Instance item : data_.members(representation, "items")) file_.release(item);
      file_.replace(representation, "items", items);
    }
  }
}

void PropertySetter::change(const PropertyRow& row, StatedValue value) {
  const auto& old = row.reading.value.content;
  if (std::holds_alternative<Pointer>(old) || std::holds_alternative<std::vector<PropertyValue>>(old))
    throw BadValue(
        fmt::format("'{}' holds {}, which cannot be set", sheet_.label_of(row), to_string(row.reading.value)),
        "step-set --remove-property takes a property away");
  value.item = row.reading.item;
  if (change_in_place(row, value)) return;
  const bool has_own_link =
      data_.follow(data_.model().find(row.link), {"definition", "property"}).id() == row.id;
  if (has_own_link && writer_.has_items_for(value)) return exchange_item(row, writer_.add_items(value));
  remove(row);
  if (row.link == 0) value.item = row.property;
  writer_.add(data_.model().find(row.subject), row.property, value);
}

void PropertySetter::remove(const PropertyRow& row) {
  const Instance property = data_.model().find(row.id);
  if (data_.is(property, "PRODUCT_DEFINITION_SHAPE"))
    throw BadValue(fmt::format("'{}' is a part of the product's structure, and no property to remove",
                               sheet_.label_of(row)));
  if (--values_left_[row.id] == 0) return file_.remove(property);
  if (row.link != 0) return exchange_item(row, {});
  std::vector<Id> others;
  for (const Instance each : data_.members(property, "definitions"))
    if (each.id() != row.subject && !done_subjects_.contains({row.id, each.id()}))
      others.push_back(each.id());
  done_subjects_.emplace(row.id, row.subject);
  if (!others.empty()) file_.replace(property, "definitions", others);
}

bool PropertySetter::remove(Instance owner, const PropertyName& name) {
  if (!name.language.empty()) return translate_value(owner, name, std::nullopt);
  std::vector<const PropertyRow*> found = matches(owner, name);
  if (name.is_numbered)
    found = name.occurrence < found.size() ? std::vector{found[name.occurrence]}
                                           : std::vector<const PropertyRow*>();
  for (const PropertyRow* row : found)
    if (done_.insert(row).second) remove(*row);
  return !found.empty();
}

bool PropertySetter::clear(Instance owner, PropertyName name) {
  const std::vector<const PropertyRow*> found = matches(owner, name);
  const PropertyRow* row = name.occurrence < found.size() ? found[name.occurrence] : nullptr;
  name.is_numbered = true;
  return row && equal_ignoring_case(sheet_.label_of(*row), name.label) &&
         !trim(to_string(row->reading.value)).empty() && remove(owner, name);
}

bool PropertySetter::translate_value(Instance owner, const PropertyName& name,
                                     std::optional<std::string_view> text) {
  const PropertyRow* row = find(owner, name);
  const PropertyWriter::Added* made = added(owner, name);
  const bool has_text =
      row && row->link != 0 && std::holds_alternative<std::string>(row->reading.value.content);
  const Id item = has_text ? row->holder : made ? made->text_item : 0;
  if (item == 0 && (!text || (made && made->property == 0))) return false;
  if (item == 0)
    throw BadValue(
        fmt::format("{} has no text '{}' that could be translated", mention(data_, owner), name.label));
  return translate(file_, item, file_.is_arm ? "string_value" : "description", name.language, text);
}

bool PropertySetter::translate_name(Instance owner, const PropertyName& name, std::string_view text) {
  const std::vector<const PropertyRow*> found = matches(owner, name);
  const PropertyWriter::Added* made = added(owner, name);
  if (name.language.empty())
    throw BadValue("no language is named", fmt::format("write '{}@de={}'", name.label, text));
  if (found.empty() && !made)
    throw BadValue(fmt::format("{} has no property '{}'", mention(data_, owner), name.label));
  if (made && made->property == 0) return false;
  return translate(file_, made ? made->property : found[0]->id, "name", name.language, text);
}

}  // namespace step::set
