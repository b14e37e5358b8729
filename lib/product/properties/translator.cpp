#include "product/properties/translator.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"

namespace step::product {

Translator::Translator(Population& data, const std::string& language) : data_(data) {
  if (language.empty()) return;
  std::string wanted = to_lower(language);
  std::replace(wanted.begin(), wanted.end(), '_', '-');
  for (const Instance translation : data.all({"ATTRIBUTE_TRANSLATION_ASSIGNMENT"}))
    add(translation, data.follow(translation, "translation_language"), wanted);
  for (const Instance translation : data.all({"MULTI_LANGUAGE_ATTRIBUTE_ASSIGNMENT"})) {
    for (const Instance assignment : data.users(translation, "ATTRIBUTE_LANGUAGE_ASSIGNMENT", "items"))
      add(translation, data.follow(assignment, "assigned_class"), wanted);
  }
  if (!texts_.empty()) return;
  const std::vector<std::string> others(languages_.begin(), languages_.end());
  data.note(fmt::format("nothing is translated into '{}'{}", language,
                        others.empty() ? "" : "; there are translations into " + join(others, ", ")));
}

void Translator::add(Instance translation, Instance language, const std::string& wanted) {
  const std::string code = to_lower(data_.text(language, {"language_code", "name"}));
  const std::string country = to_lower(data_.text(language, {"country_code", "description"}));
  const std::string tag = country.empty() ? code : code + "-" + country;
  languages_.insert(tag);
  if (wanted != tag && wanted != code && !wanted.starts_with(tag + "-")) return;

  const std::string attribute = to_lower(data_.text(translation, {"considered_attribute", "attribute_name"}));
  const std::string text = data_.text(translation, {"translation_text", "attribute_value"});
  for (const AttributeName subjects : AttributeNames{"considered_instance", "items"}) {
    for (const Instance subject : data_.members(translation, subjects)) {
      const auto [entry, is_new] = texts_.try_emplace({subject.id(), attribute}, text);
      if (!is_new && wanted == tag) entry->second = text;
    }
  }
}

const std::string* Translator::find(Instance instance, AttributeName attribute) const {
  if (texts_.empty()) return nullptr;
  const auto found = texts_.find({instance.id(), std::string(attribute.text)});
  return found == texts_.end() ? nullptr : &found->second;
}

std::string Translator::text(Instance instance, AttributeNames attributes) {
  for (const AttributeName attribute : attributes) {
    if (const std::string* translated = find(instance, attribute)) return *translated;
  }
  for (const AttributeName attribute : attributes) {
    if (std::string original = data_.text(instance, attribute); !original.empty()) return original;
  }
  return {};
}

std::string Translator::name(Instance instance) {
  for (const Instance named : {instance, product_of(data_, instance)}) {
    for (const AttributeName attribute : AttributeNames{"name", "property_type"}) {
      if (const std::string* translated = find(named, attribute)) return *translated;
    }
  }
  return name_of(data_, instance);
}

}  // namespace step::product
