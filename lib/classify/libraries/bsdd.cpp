#include <algorithm>

#include "base/text.hpp"
#include "classify/libraries/library.hpp"
#include "formats/json/tree.hpp"

namespace step::classify {
namespace {

using json::JsonNode;

// An upload starts its keys with a capital, and the service does not. Before 2023 a class was a
// classification.
bool has_key(JsonNode node, std::initializer_list<std::string_view> keys) {
  return std::ranges::any_of(keys,
                             [&](std::string_view key) { return equal_ignoring_case(node.key(), key); });
}

void read_bsdd_classes(JsonNode list, const std::string& parent, std::vector<ClassDefinition>& classes) {
  if (list.type() == json::Tree::Type::null) return;
  for (const JsonNode entry : list.as(json::Tree::Type::array, "the classes")) {
    const auto text = [&](std::initializer_list<std::string_view> keys) {
      for (const JsonNode member : entry.as(json::Tree::Type::object, "a class"))
        if (has_key(member, keys) && !member.text().empty()) return std::string(trim(member.text()));
      return std::string();
    };
    const std::string code = text({"Code"});
    if (code.empty()) entry.fail("the class has no Code");
    classes.push_back({code,
                       text({"Name"}),
                       text({"Definition", "Description", "DescriptionPart"}),
                       {},
                       entry.position(),
                       text({"OwnedUri", "Uri", "NamespaceUri"})});
    const std::string stated = text({"ParentClassCode", "ParentClassificationCode"});
    if (!stated.empty() || !parent.empty())
      classes.back().superclasses.push_back(stated.empty() ? parent : stated);
    for (const JsonNode member : entry)
      if (has_key(member, {"Children"})) read_bsdd_classes(member, code, classes);
  }
}

}  // namespace

ClassLibrary read_bsdd(std::string_view text, const std::string& file) {
  // Some published dictionaries end in a byte order mark.
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  if (trim(text).ends_with(mark)) text = text.substr(0, text.rfind(mark));
  Input input = Input::from_memory(std::string(text), file);
  json::StreamParser parser;
  ClassLibrary library;
  try {
    TextWindow window(input);
    parser.parse(window, input.name(), [&](auto& /*cursor*/) {
      JsonNode(parser.instances, 0).fail("this JSON is no bSDD dictionary");
    });
    for (JsonNode member(parser.top, 0); member != JsonNode(parser.top, parser.top.items.size()); ++member) {
      if (has_key(member, {"Classes", "Classifications"})) read_bsdd_classes(member, "", library.classes);
      if (has_key(member, {"DictionaryUri", "DomainNamespaceUri", "Uri"})) library.uri = member.text();
    }
  } catch (const json::Misfit& misfit) {
    throw Error({file, misfit.position, misfit.message, misfit.hint});
  }
  return library;
}

}  // namespace step::classify
