#include "set/property_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "product/properties/notation.hpp"

namespace step::set {

std::string description_with(const StatedValue& value) {
  const std::string text = notation_of(value);
  const bool needs_guard = !is_numeric(value) && (parse_amount(text) || unguarded(text) != text);
  return fmt::format("{}{}{}", value_in_description, needs_guard ? "'" : "", text);
}

Id PropertyWriter::subject_for(Instance owner) {
  Population& data = file_.data;
  const auto can_have_one = [&](Instance each) {
    return file_.is_arm ? file_.admits("assigned_property", "described_element", each) ||
                              file_.admits("activity_property", "described_element", each)
                        : file_.admits("property_definition", "definition", each) ||
                              file_.admits("action_property", "definition", each);
  };
  const std::vector<Instance> versions = versions_of(data, owner);
  const Instance version = versions.empty() ? owner : versions.back();
  std::vector<Instance> views = views_of(data, version);
  std::stable_partition(views.begin(), views.end(),
                        [&](Instance view) { return is_design_view(data, view); });
  views.insert(views.end(), {version, owner});
  if (const auto found = std::ranges::find_if(views, can_have_one); found != views.end()) return found->id();
  if (!product_of(data, owner))
    throw BadValue(
        fmt::format("{} ({}) can have no property", mention(data, owner), owner.type_name()),
        "step-grep lists what the selector matches; name a type to narrow it, as in 'PRODUCT[name=bolt]'");
  if (file_.is_arm || !stands_alone(data, version)) {
    // Such as the standard that a drawing cites, which should not stop the work on all the parts.
    if (new_views_.try_emplace(version.id()).second)
      data.warn(
          owner,
          fmt::format("{} has no view, and so gets no properties", mention(data, principal_of(data, owner))),
          "products without a view");
    return 0;
  }
  Id& view = new_views_[version.id()];
  if (view != 0) return view;
  const Id application =
      data.follow(data.model().follow(data.get(product_of(data, version), "frame_of_reference")[0]),
                  "frame_of_reference")
          .id();
  const Id context = editor_.add_once(
      "product_definition_context",
      {{"frame_of_reference", application != 0 ? application : editor_.add_once("application_context", {})},
       {"life_cycle_stage", "design"}});
  return view = editor_.add(data.is(version, "CLASS") ? EntityName("product_definition")
                                                      : EntityName("product_as_individual_view"),
                            {{"formation", version.id()}, {"frame_of_reference", context}});
}

bool PropertyWriter::has_items_for(const StatedValue& value) const {
  if (!is_numeric(value))
    return file_.has("descriptive_representation_item") || file_.has("string_representation_item");
  if (value.tolerance && !file_.is_arm && !file_.has("standard_uncertainty")) return false;
  if (value.tolerance || std::holds_alternative<Range>(value.value.content)) return file_.has("value_range");
  return file_.has("measure_representation_item") || file_.has("numerical_item_with_unit");
}

Id PropertyWriter::add_number(std::string_view name, double number, const std::string& unit,
                              std::span<const Id> qualifiers) {
  const Id unit_instance = units_.of(unit);
  return editor_.add(
      {file_.is_arm ? EntityName("numerical_item_with_unit") : EntityName("measure_representation_item"),
       qualifiers.empty() ? EntityName() : EntityName("qualified_representation_item")},
      {{"name", name},
       {"value_component", units_.measure(number, unit)},
       {"unit", unit_instance},
       {"unit_component", unit_instance},
       {"qualifiers", qualifiers}});
}

std::vector<Id> PropertyWriter::add_range(const StatedValue& value, Range range) {
  if (range.minimum && range.maximum) {
    const Id ends[] = {add_number("lower limit", *range.minimum, value.unit),
                       add_number("upper limit", *range.maximum, value.unit)};
    return {editor_.add("value_range", {{"name", value.item},
                                        {"lower_limit", ends[0]},
                                        {"upper_limit", ends[1]},
                                        {"item_element", Editor::Typed{"SET_REPRESENTATION_ITEM", ends}}}),
            ends[0], ends[1]};
  }
  const std::string_view which = range.minimum ? "minimum" : "maximum";
  const double number = range.minimum.value_or(range.maximum.value_or(0));
  if (!file_.is_arm)
    return {add_number(value.item, number, value.unit,
                       std::array{editor_.add_once("type_qualifier", {{"name", which}})})};
  const Id limit = editor_.add("value_with_unit", {{"unit", units_.of(value.unit)},
                                                   {"value_component", units_.measure(number, value.unit)}});
  return {editor_.add("value_limit",
                      {{"name", value.item}, {"limit_qualifier", Editor::Item{which}}, {"limit", limit}})};
}

std::vector<Id> PropertyWriter::add_items(const StatedValue& value) {
  if (const Range* range = std::get_if<Range>(&value.value.content)) return add_range(value, *range);
  const double* number = std::get_if<double>(&value.value.content);
  if (!number) {
    const std::string text = to_string(value.value);
    return {editor_.add(file_.is_arm ? EntityName("string_representation_item")
                                     : EntityName("descriptive_representation_item"),
                        {{"name", value.item}, {"string_value", text}, {"description", text}})};
  }
  if (!value.tolerance) return {add_number(value.item, *number, value.unit)};
  const auto [lower, upper] = *value.tolerance;
  if (file_.is_arm) {
    const Id nominal = add_number(value.item, *number, value.unit);
    return {
        editor_.add(
            "value_with_tolerances",
            {{"name", value.item}, {"item_value", nominal}, {"lower_limit", lower}, {"upper_limit", upper}}),
        nominal};
  }
  const Id deviations[] = {
      editor_.add("standard_uncertainty", {{"measure_name", "lower limit"}, {"uncertainty_value", lower}}),
      editor_.add("standard_uncertainty", {{"measure_name", "upper limit"}, {"uncertainty_value", upper}})};
  return {add_number(value.item, *number, value.unit, deviations)};
}

Id PropertyWriter::add_representation(std::span<const Id> items) {
  const Id context = editor_.add_once("representation_context", {{"id", "properties"},
                                                                 {"kind", "values"},
                                                                 {"context_identifier", "properties"},
                                                                 {"context_type", "values"}});
  return editor_.add("representation", {{"name", "values"}, {"items", items}, {"context_of_items", context}});
}

// In AP221 a quantity is a thing of its own, which a number on a scale identifies.
Id PropertyWriter::add_quantity(Id subject, bool of_activity, const std::string& name, double number,
                                const std::string& unit) {
  const auto identified = [&](Id made, std::string_view id) {
    if (!file_.is_arm) editor_.add("id_attribute", {{"attribute_value", id}, {"identified_item", made}});
    return made;
  };
  auto& [space, scale] = scales_[unit];
  if (space == 0) {
    const std::string label = unit.empty() ? "numbers" : std::string(quantities_in) + unit;
    const Editor::Fields names = {{"id", label}, {"name", label}, {"property_type", label}};
    space = editor_.add_once("physical_quantity_space", names);
    if (!file_.data.model().find(space)) identified(space, label);
    scale = file_.is_arm
                ? editor_.add_once("scale",
                                   {{"identifier", editor_.add_once("maths_space", {})}, {"property", space}})
                : editor_.add_once(
                      unit.empty() ? EntityName("defined_maths_space_context")
                                   : EntityName("unit_defined_maths_space_context"),
                      {{"id", unit},
                       {"name", unit},
                       {"abstract_space",
                        editor_.add_once("elementary_space", {{"space_id", Editor::Item{"ES_REALS"}}})},
                       {"physical_space", space},
                       {"unit_basis", unit.empty() ? Id{0} : units_.of(unit)}});
  }
  const Id quantity = identified(
      editor_.add("physical_quantity_instance", {{"general_property.name", name}, {"property_type", name}}),
      "");
  editor_.add("space_for_physical_quantity", {{"name", "member"},
                                              {"relation_type", "member"},
                                              {"relating", space},
                                              {"related", quantity},
                                              {"relating_property", space},
                                              {"related_property", quantity}});
  const Editor::Typed real{"MATHS_REAL", number};
  if (file_.is_arm) {
    editor_.add("scale_for_identification_of_property",
                {{"identification",
                  editor_.add("identification_of_property", {{"identifier", real}, {"property", quantity}})},
                 {"scale", scale}});
    return editor_.add("possession_of_property",
                       {{"described_element", subject}, {"base_independent_property", quantity}});
  }
  editor_.add("membership_of_maths_space_context",
              {{"space_context", scale},
               {"value_context", editor_.add("maths_value_context",
                                             {{"abstract_value", real}, {"physical_value", quantity}})}});
  const Id possession = editor_.add(of_activity ? EntityName("possession_of_property_by_activity")
                                                : EntityName("possession_of_property_by_product"),
                                    {{"name", name}, {"definition", subject}});
  editor_.add("possessed_property", {{"base_definition", quantity}, {"derived_definition", possession}});
  return possession;
}

PropertyWriter::Added PropertyWriter::add(Instance owner, const std::string& name, const StatedValue& value) {
  Population& data = file_.data;
  const Id subject = subject_for(owner);
  if (subject == 0) return {};
  const Instance instance = data.model().find(subject);
  const bool of_activity = file_.is_arm
                               ? instance && !file_.admits("assigned_property", "described_element", instance)
                               : data.is(owner, {"ACTION", "ACTION_METHOD"});
  const double* number = std::get_if<double>(&value.value.content);
  const bool is_class =
      data.is(owner, "CLASS") ||
      std::ranges::any_of(versions_of(data, owner), [&](Instance each) { return data.is(each, "CLASS"); });
  if (number && !value.tolerance && !is_class && !has_items_for(value) &&
      file_.has("physical_quantity_instance"))
    return {add_quantity(subject, of_activity, name, *number, value.unit)};

  const EntityName entities[2][2] = {{"property_definition", "action_property"},
                                     {"assigned_property", "activity_property"}};
  const bool is_cad = !file_.protocol.empty();
  const std::string description = !has_items_for(value) ? description_with(value)
                                  : is_cad              ? "user defined attribute"
                                                        : "";
  const Id property =
      editor_.add(entities[file_.is_arm ? 1 : 0][of_activity ? 1 : 0], {{"name", name},
                                                                        {"description", description},
                                                                        {"definition", subject},
                                                                        {"described_element", subject}});
  if (!has_items_for(value)) {
    if (!std::exchange(has_told_of_descriptions_, true))
      data.note(fmt::format(
          "this schema has no entities for values such as {}; they go into the property's description",
          notation_of(value)));
    return {property};
  }
  if (is_cad) {
    const Id general = editor_.add_once("general_property", {{"name", name}});
    editor_.add("general_property_association",
                {{"base_definition", general}, {"derived_definition", property}});
  }
  const std::vector<Id> items = add_items(value);
  const Id representation = add_representation(items);
  const EntityName links[2][2] = {{"property_definition_representation", "action_property_representation"},
                                  {"property_representation", "activity_property_representation"}};
  editor_.add(links[file_.is_arm ? 1 : 0][of_activity ? 1 : 0], {{"property", property},
                                                                 {"definition", property},
                                                                 {"rep", representation},
                                                                 {"representation", representation},
                                                                 {"used_representation", representation}});
  return {property, is_numeric(value) ? 0 : items[0]};
}

}  // namespace step::set
