#include "set/attributes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "express/binding.hpp"
#include "part21/reader.hpp"
#include "part21/writer.hpp"
#include "product/assigned.hpp"
#include "set/translations.hpp"

namespace step::set {
namespace {

using express::TypeKind;

const express::Slot& slot_of(EditedFile& target, Instance instance, const std::string& name, Value& value) {
  express::Binding binding(target.data.schema());
  std::vector<std::string> names;
  for (const Record record : instance.records()) {
    const std::span<const express::Slot> slots = binding.slots(instance, record);
    for (std::size_t i = 0; i < slots.size() && i < record.arguments.size(); ++i) {
      names.push_back(express::attribute_label(slots, i));
      if (!equal_ignoring_case(names.back(), name)) continue;
      if (slots[i].derived)
        throw BadValue(fmt::format("the {} of #{} is derived from other data", name, instance.id()));
      value = record.arguments[i];
      return slots[i];
    }
  }
  throw BadValue(fmt::format("#{} ({}) has no attribute '{}'", instance.id(), instance.type_name(), name),
                 fmt::format("{}for a property use --property",
                             names.empty() ? "" : "it has " + join(names, ", ") + "; "));
}

// As Part 21 has it, but for the liberties that people take with simple values.
std::string in_part21(std::string_view text, const express::Type& type, Value old) {
  const std::optional<double> number = parse_real(text);
  if (number && type.kind == TypeKind::select && old.is(Kind::typed))
    return fmt::format("{}({})", old.type().name(), spell_as_real(text));
  if (number && type.kind == TypeKind::real) return spell_as_real(text);
  const bool is_truth = type.kind == TypeKind::boolean || type.kind == TypeKind::logical;
  const std::string word = to_upper(text);
  if (is_truth && (word == "TRUE" || word == "FALSE" || word == "UNKNOWN"))
    return fmt::format(".{}.", word[0]);
  return (is_truth || type.kind == TypeKind::enumeration) && !text.starts_with('.') ? '.' + word + '.'
                                                                                    : std::string(text);
}

Model parse_value(const std::string& text, const express::Slot& slot) {
  DiagnosticList diagnostics;
  diagnostics.strict = true;
  try {
    Model model = part21::parse(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('"
        "X'));ENDSEC;DATA;#1=X(" +
            text + ");ENDSEC;END-ISO-10303-21;",
        diagnostics);
    if (model.size() == 1 && model[0].arguments().size() == 1) return model;
  } catch (const Error&) {
    // The place would be one in the text around the value.
  }
  throw BadValue(fmt::format("'{}' is no value of type {}", text, slot.type->to_string()),
                 "write it as Part 21 does: 2.5, #12, (1.,0.,0.)");
}

// The assignment that gives a blank attribute its text, if it does so for this thing alone.
Instance assignment_for(Population& data, Instance thing, const std::string& name) {
  if ((name != "id" && name != "name") || !product_of(data, thing) ||
      !data.text(thing, AttributeName::computed(name)).empty())
    return {};
  Instance found = name == "id" ? identification_of(data, thing) : naming_of(data, thing);
  for (const Instance version : name == "name" && !found ? versions_of(data, thing) : std::vector<Instance>())
    if (const Instance naming = naming_of(data, version)) found = naming;
  return data.get(found, "items").size() <= 1 ? found : Instance();
}

}  // namespace

bool set_attribute(EditedFile& target, Instance instance, std::string name,
                   std::optional<std::string_view> text) {
  Population& data = target.data;
  const std::string language = take_language(name);
  name = to_lower(trim(name));
  if (data.is(instance, "PRODUCT") && name == "version") {
    const std::vector<Instance> versions = versions_of(data, instance);
    if (versions.size() != 1)
      throw BadValue(fmt::format("{} has {}", mention(data, instance), counted(versions.size(), "version")),
                     "select one, and set its id");
    instance = versions[0];
  }
  if (product_of(data, instance) && (name == "identifier" || name == "version")) name = "id";
  if (const Instance assignment =
          text && language.empty() ? assignment_for(data, instance, name) : Instance()) {
    for (const AttributeName holder : AttributeNames{"identifier", "assigned_id", "assigned_name", "name"})
      if (data.has(assignment, holder))
        return set_attribute(target, assignment, std::string(holder.text), text);
  }
  Value old;
  const express::Slot& slot = slot_of(target, instance, name, old);
  const express::Type& type = slot.type->base();
  if (!language.empty() && type.kind != TypeKind::string)
    throw BadValue(fmt::format("the {} of #{} is no text", name, instance.id()));
  if (!language.empty()) return translate(target, instance.id(), name, language, text);
  // A text that has to be there is removed by making it empty.
  if (!text && !slot.optional && type.kind != TypeKind::string)
    throw BadValue(fmt::format("the {} of #{} is not optional", name, instance.id()));
  if (!text && slot.optional) {
    if (!old.is(Kind::unset)) target.editor.replace(instance, old, Editor::Unset());
    return !old.is(Kind::unset);
  }
  if (type.kind == TypeKind::string) {
    const bool differs = !old.is(Kind::string) || old.string() != text.value_or("");
    if (differs) target.editor.replace(instance, old, text.value_or(""));
    return differs;
  }
  const Model parsed = parse_value(in_part21(trim(text.value_or("")), type, old), slot);
  const Value value = parsed[0][0];
  if (part21::spell(value) == part21::spell(old) || (value.is_number() && value.number() == old.number()))
    return false;
  target.editor.replace(instance, old, value);
  return true;
}

}  // namespace step::set
