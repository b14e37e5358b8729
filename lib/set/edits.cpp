#include <fmt/format.h>

#include "set/attributes.hpp"
#include "set/properties.hpp"
#include "set/set.hpp"
#include "validate/validate.hpp"

namespace step::set {
namespace {

std::pair<std::string, std::string> name_and_value(const std::string& option) {
  const std::size_t at = option.find('=');
  if (at == std::string::npos || at == 0) throw BadValue("it has to be NAME=VALUE");
  return {option.substr(0, at), option.substr(at + 1)};
}

// An attribute can be given a value of the wrong type, or one that breaks a rule.
void refuse_new_errors(EditedFile& target, const Model& changed) {
  const express::Schema& schema = *target.data.schema();
  const std::vector<validate::Problem> after = validate::errors_of(changed, schema);
  if (after.empty()) return;
  std::map<std::pair<Id, validate::RuleName>, int> before;
  for (const validate::Problem& problem : validate::errors_of(target.data.model(), schema))
    ++before[{problem.id.value_or(0), problem.rule}];
  for (const validate::Problem& problem : after)
    if (--before[{problem.id.value_or(0), problem.rule}] < 0)
      throw Error({changed.header().file, problem.position,
                   "the change would make the file invalid: " + problem.message});
}

}  // namespace

void apply_edits(Population& data, const std::vector<Instance>& chosen, const Settings& edits, Sink& sink) {
  EditedFile target(data);
  DiagnosticList unheard;
  const bool has_properties =
      !edits.properties.empty() || !edits.removed_properties.empty() || !edits.translations.empty();
  std::optional<ProductSheet> sheet;
  std::optional<PropertySetter> setter;
  if (has_properties) setter.emplace(target, sheet.emplace(data, PropertyOptions{.warns = false}));
  std::set<std::string> named;
  bool may_break_rules = false;
  const auto for_each = [&](std::string_view flag, const std::vector<std::string>& options,
                            const std::function<void(Instance, const std::string&)>& apply) {
    for (const std::string& option : options) {
      try {
        if (!named
                 .insert(
                     fmt::format("{} {}", flag.substr(flag.rfind('-')), option.substr(0, option.find('='))))
                 .second)
          throw BadValue("another option has this name too");
        for (const Instance instance : chosen) apply(instance, option);
      } catch (const BadValue& misfit) {
        throw Error(fmt::format("{} '{}': {}", flag, option, misfit.what()), misfit.hint);
      }
    }
  };
  for_each("--attribute", edits.attributes, [&](Instance instance, const std::string& option) {
    const auto [name, value] = name_and_value(option);
    const bool is_free_text = data.is(instance, "PRODUCT") && (name == "name" || name == "description");
    may_break_rules = (set_attribute(target, instance, name, value) && !is_free_text) || may_break_rules;
  });
  for_each("--remove-attribute", edits.removed_attributes, [&](Instance instance, const std::string& name) {
    may_break_rules = set_attribute(target, instance, name, std::nullopt) || may_break_rules;
  });
  if (setter) {
    // A product and its view may both be chosen.
    std::set<Id> is_chosen;
    for (const Instance instance : chosen) is_chosen.insert(instance.id());
    for_each("--property", edits.properties, [&](Instance instance, const std::string& option) {
      const auto [name, value] = name_and_value(option);
      if (trim(value).empty())
        throw BadValue("the value is empty", "--remove-property takes a property away");
      const Instance product = product_of(data, instance);
      if (product == instance || !product || !is_chosen.contains(product.id()))
        setter->set(instance, setter->parse_name(name), {std::string(trim(value))});
    });
    for_each("--translate", edits.translations, [&](Instance instance, const std::string& option) {
      const auto [name, value] = name_and_value(option);
      setter->translate_name(instance, setter->parse_name(name), value);
    });
    for_each("--remove-property", edits.removed_properties, [&](Instance instance, const std::string& name) {
      setter->remove(instance, setter->parse_name(name));
    });
    setter->finish();
  }
  target.finish();
  if (may_break_rules) {
    ModelLoader loader;
    target.editor.send_to(loader, unheard);
    refuse_new_errors(target, loader.take());
  }
  target.editor.send_to(sink, data.diagnostics());
}

}  // namespace step::set
