#include "set/translations.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "set/entry.hpp"

namespace step::set {
namespace {

Instance translation_of(EditedFile& target, Instance subject, std::string_view attribute,
                        std::string_view code, std::string_view country) {
  Population& data = target.data;
  std::vector<Instance> all = data.users(subject, "ATTRIBUTE_TRANSLATION_ASSIGNMENT", "considered_instance");
  append(all, data.users(subject, "MULTI_LANGUAGE_ATTRIBUTE_ASSIGNMENT", "items"));
  for (const Instance each : all) {
    const Instance assignment = data.first_user(each, "ATTRIBUTE_LANGUAGE_ASSIGNMENT", "items");
    const Instance language =
        data.follow(assignment ? assignment : each, {"assigned_class", "translation_language"});
    if (equal_ignoring_case(data.text(each, {"considered_attribute", "attribute_name"}), attribute) &&
        equal_ignoring_case(data.text(language, {"language_code", "name"}), code) &&
        equal_ignoring_case(data.text(language, {"country_code", "description"}), country))
      return each;
  }
  return {};
}

void add_translation(EditedFile& target, Id subject, std::string_view attribute, std::string_view code,
                     std::string_view country, std::string_view text) {
  Editor& editor = target.editor;
  const Id language = editor.add_once(
      "language",
      {{"language_code", code}, {"country_code", country}, {"name", code}, {"description", country}});
  if (target.is_arm) {
    editor.add("attribute_translation_assignment", {{"considered_instance", subject},
                                                    {"considered_attribute", attribute},
                                                    {"translation_text", text},
                                                    {"translation_language", language}});
    return;
  }
  const Id translation =
      editor.add("multi_language_attribute_assignment",
                 {{"attribute_name", attribute},
                  {"attribute_value", Editor::Typed{"TEXT", text}},
                  {"role", editor.add_once("attribute_value_role", {{"name", "alternate language"}})},
                  {"items", std::span(&subject, 1)}});
  editor.add("attribute_language_assignment",
             {{"assigned_class", language},
              {"attribute_name", "attribute_value"},
              {"role", editor.add_once("classification_role", {{"name", "translated"}})},
              {"items", std::span(&translation, 1)}});
}

}  // namespace

std::string take_language(std::string& name) {
  const std::size_t at = name.rfind('@');
  std::string language = at == std::string::npos ? "" : name.substr(at + 1);
  const std::vector<std::string_view> parts = split(language, '-');
  const auto is_code = [](std::string_view part) {
    return part.size() >= 2 && part.size() <= 3 && std::ranges::all_of(part, is_letter);
  };
  if (language.empty() || parts.size() > 2 || !std::ranges::all_of(parts, is_code)) return {};
  name.resize(at);
  return language;
}

bool translate(EditedFile& target, Id subject, std::string_view attribute, std::string_view language,
               std::optional<std::string_view> text) {
  Population& data = target.data;
  const std::size_t hyphen = std::min(language.find('-'), language.size());
  const std::string code = to_lower(language.substr(0, hyphen));
  const std::string country = to_upper(language.substr(std::min(hyphen + 1, language.size())));
  const Instance instance = data.model().find(subject);
  const Instance present = translation_of(target, instance, attribute, code, country);
  const AttributeName holder =
      target.is_arm ? AttributeName("translation_text") : AttributeName("attribute_value");
  if (present ? text && is_same_text(*text, data.text(present, holder)) : !text) return false;
  if (present && data.get(present, "items").size() > 1) {
    std::vector<Id> others;
    for (const Instance item : data.members(present, "items"))
      if (item != instance) others.push_back(item.id());
    target.replace(present, "items", others);
  } else if (present && text) {
    target.editor.replace(present, data.get(present, holder).untyped(), *text);
    return true;
  } else if (present) {
    target.remove(present);
  }
  if (!text) return true;
  const EntityName entity = target.is_arm ? EntityName("attribute_translation_assignment")
                                          : EntityName("multi_language_attribute_assignment");
  if (!target.has(entity)) throw BadValue("the file's schema has no translations");
  if (instance &&
      !target.admits(entity, target.is_arm ? AttributeName("considered_instance") : AttributeName("items"),
                     instance))
    throw BadValue(fmt::format("the file's schema has no translations of a {}", instance.type_name()));
  add_translation(target, subject, attribute, code, country, *text);
  return true;
}

}  // namespace step::set
