#include "validate/wording.hpp"

#include <fnmatch.h>

#include <map>

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "express/catalog.hpp"

namespace step::validate {
namespace {

std::vector<std::pair<std::string, std::string_view>> read_wordings() {
  std::vector<std::pair<std::string, std::string_view>> wordings;
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.path != "schemas/rule_wording.txt") continue;
    for (const std::string_view line : split(file.text, '\n')) {
      const std::size_t colon = line.find(" : ");
      if (line.starts_with('#') || colon == std::string_view::npos) continue;
      for (const std::string_view pattern : split(line.substr(0, colon), ' '))
        wordings.emplace_back(pattern, line.substr(colon + 3));
    }
  }
  return wordings;
}

}  // namespace

std::string_view in_words(const express::Schema& schema, const RuleName& rule, std::string_view source) {
  static const std::vector<std::pair<std::string, std::string_view>> wordings = read_wordings();
  if (rule.owner.empty()) return {};
  const std::string_view name = schema.name();
  // An ARM, or a user's schema, may have other rules under the same names.
  const bool has_resources =
      !express::is_arm(name) && (schema.is_built_in() || !express::cad_protocol(name).empty() ||
                                 express::is_other_protocol(name) || express::is_ap239(name));
  if (!has_resources) return {};
  const std::string qualified = to_lower(rule.qualified());
  for (const auto& [pattern, words] : wordings)
    if (pattern.ends_with('(') ? trim(source).starts_with(pattern)
                               : fnmatch(pattern.c_str(), qualified.c_str(), 0) == 0)
      return words;
  return {};
}

std::string_view check_in_words(std::string_view check) {
  static const std::map<std::string_view, std::string_view> words{
      {"syntax", "the text must be written as Part 21 prescribes"},
      {"header", "the header must have its three entries, with fields of the right form"},
      {"entity", "the schema must have the entity"},
      {"abstract", "an abstract entity needs a subtype"},
      {"combination", "the entities of an instance must be allowed together"},
      {"count", "an instance must have as many values as its entity has attributes"},
      {"required", "a mandatory attribute must have a value"},
      {"derived", "a derived attribute, and no other, is written as *"},
      {"type", "a value must have the type of its attribute"},
      {"reference", "a reference must lead to an instance"},
      {"bounds", "a list must have a permitted number of members"},
      {"width", "a text must have a permitted length"},
      {"duplicate", "a set must not have a member twice"},
      {"shells", "a closed shell must have no gaps"},
      {"orphans", "a shape must belong to a product"},
      {"units", "geometry must have a length unit"}};
  const auto found = words.find(check);
  return found == words.end() ? "" : found->second;
}

bool is_customary(const Problem& problem, Instance instance) {
  const std::string rule = to_lower(problem.rule.qualified());
  const auto says = [&](std::string_view words) { return problem.message.find(words) != std::string::npos; };
  const std::string_view type = instance.type().name();
  if (!instance || type.starts_with("IFC")) return false;
  if (rule == "required") return says("= STRING, found $");
  if (rule == "derived") return problem.message.starts_with("dimensions:");
  if (rule == "bounds")
    return type == "PRODUCT_RELATED_PRODUCT_CATEGORY" || type == "PRESENTATION_LAYER_ASSIGNMENT";
  if (rule == "type") return type == "PRESENTATION_STYLE_ASSIGNMENT" && says("found .NULL.");
  if (rule == "measure_with_unit.wr1") {
    for (const Token token : instance.tokens())
      if (token.kind() == Kind::typed && token.keyword().name().ends_with("RATIO_MEASURE"))
        return type == "MEASURE_REPRESENTATION_ITEM" || instance.is_complex();
  }
  return rule == "face.wr2" ||
         (rule == "positive_length_measure.wr1" && problem.message.starts_with("line_spacing"));
}

}  // namespace step::validate
