#include "classify/write/class_index.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/letters.hpp"
#include "base/listing.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "formats/dexpi/dexpi.hpp"

namespace step::classify {
namespace {

// The same for CentrifugalPump and 'centrifugal pump'.
std::string letters_of(std::string_view name) {
  const std::string folded = fold_case(name);
  std::string letters;
  for (std::string_view rest = folded; !rest.empty();)
    if (const char32_t code = take_character(rest); is_letter_or_digit(code)) append_utf8(letters, code);
  return letters;
}

// One library goes by both http and https.
std::string without_scheme(std::string_view uri) {
  return std::string(uri.substr(uri.starts_with("http") ? uri.find(':') + 1 : 0));
}

}  // namespace

ClassIndex::ClassIndex(ClassModel& classes, const RuleSet& rules)
    : classes_(classes),
      statements_(classes.statements()),
      rules_(rules),
      definitions_(statements_.classes.size()) {
  for (Number number = 0; number < statements_.classes.size(); ++number) {
    if (is_part_of_a_diagram(classes, number) || is_only_named(classes, number)) continue;
    const Statements::Class& entry = statements_.classes[number];
    with_id_[entry.id].push_back(number);
    if (entry.id_in_library != entry.id) with_id_[entry.id_in_library].push_back(number);
    with_name_[entry.name].push_back(number);
  }
  for (const ClassDefinition& definition : rules.classes) {
    Number number = counterpart(definition);
    if (number == none) {
      number = definitions_.size();
      definitions_.emplace_back();
    }
    definitions_[number] = &definition;
    of_definition_.push_back(number);
  }
  for (Number i = 0; i < rules.classes.size(); ++i) {
    for (const std::string& word : rules.classes[i].superclasses)
      hierarchy_.emplace_back(find(word, {rules.classes_file, rules.classes[i].position}), of_definition_[i]);
  }
}

void ClassIndex::place_own_classes(Diagnostics& diagnostics) {
  for (const SubclassRule& rule : rules_.subclass_rules) apply(rule, diagnostics);
  // A diagram's classes have no hierarchy of their own.
  const bool is_diagram = dexpi::is_from_dexpi(classes_.model().header());
  const ClassMatching matching = rules_.matching.value_or(ClassMatching{is_diagram, is_diagram});
  if (matching.by_uri || matching.by_name) match_own_classes(matching, diagnostics);
}

void ClassIndex::apply(const SubclassRule& rule, Diagnostics& diagnostics) {
  for (const Yaml& word : rule.subclasses.items()) {
    std::set<Number> named;
    for (const auto* table : {&with_id_, &with_name_})
      if (const auto found = table->find(word.text()); found != table->end())
        named.insert(found->second.begin(), found->second.end());
    std::erase_if(named, [&](Number number) { return definitions_[number] != nullptr; });
    if (named.empty())
      diagnostics.note(
          {word.file(), word.position(), fmt::format("the file has no class '{}'", word.text())});
    for (const Yaml& above : rule.classes.items()) {
      const Number superclass = find(above.text(), above.diagnose(""));
      for (const Number number : named)
        if (number != superclass) hierarchy_.emplace_back(superclass, number);
    }
  }
}

void ClassIndex::match_own_classes(ClassMatching matching, Diagnostics& diagnostics) {
  // Holds `none` for a key that several classes have.
  std::unordered_map<std::string, Number> by_key;
  const auto add_key = [&](const std::string& key, Number number) {
    if (const auto [entry, is_new] = by_key.try_emplace(key, number); entry->second != number)
      entry->second = none;
  };
  for (Number i = 0; i < rules_.classes.size(); ++i) {
    const ClassDefinition& definition = rules_.classes[i];
    if (matching.by_name) add_key("name " + letters_of(definition.label()), of_definition_[i]);
    for (const std::string& uri : {definition.uri, definition.id, rules_.library + definition.id})
      if (matching.by_uri && uri.find(':') != std::string::npos)
        add_key("uri " + without_scheme(uri), of_definition_[i]);
  }
  std::set<Number> placed;
  for (const auto& [superclass, subclass] : hierarchy_) placed.insert(subclass);
  std::size_t matched = 0;
  std::vector<std::string> unmatched;
  for (Number number = 0; number < statements_.classes.size(); ++number) {
    const Statements::Class& entry = statements_.classes[number];
    if (definitions_[number] || is_part_of_a_diagram(classes_, number) ||
        is_physical_quantity(classes_, number) || is_only_named(classes_, number))
      continue;
    Number above = none;
    for (const std::string& key :
         {"uri " + without_scheme(entry.id), "uri " + without_scheme(entry.library + entry.id_in_library),
          "name " + letters_of(entry.name)})
      if (const auto found = by_key.find(key); above == none && found != by_key.end() && key != "name ")
        above = found->second;
    if (above != none) hierarchy_.emplace_back(above, number);
    if (above != none || placed.contains(number))
      ++matched;
    else
      unmatched.push_back(entry.name);
  }
  if (unmatched.empty() || rules_.classes.empty()) return;
  std::ranges::sort(unmatched);
  const Listing names(unmatched, 70);
  diagnostics.note(
      {.file = classes_.model().header().file,
       .message = fmt::format("{} of the file's {} classes are under the library's; these are not: {}",
                              matched, matched + unmatched.size(), names.brief),
       .hint = "a rule can place one: {subclass: NAME, class: NAME IN THE LIBRARY}",
       .details = names.details});
}

// An id means one class only within a library. Where one side names none, the names have to agree as well.
Number ClassIndex::counterpart(const ClassDefinition& definition) const {
  const auto found = with_id_.find(definition.id);
  if (found == with_id_.end()) return none;
  for (const Number number : found->second) {
    const Statements::Class& entry = statements_.classes[number];
    if (entry.library == rules_.library && (entry.library.empty() || entry.id_in_library == definition.id))
      return number;
  }
  for (const Number number : found->second) {
    const Statements::Class& entry = statements_.classes[number];
    if ((entry.library.empty() || rules_.library.empty()) &&
        (definition.name.empty() || entry.name == definition.name))
      return number;
  }
  return none;
}

Number ClassIndex::find(const std::string& word, Diagnostic place) const {
  if (const auto defined = rules_.class_with_id.find(word); defined != rules_.class_with_id.end())
    return of_definition_[defined->second];
  for (const auto* table : {&with_id_, &with_name_}) {
    const auto found = table->find(word);
    if (found == table->end()) continue;
    // Passing over the rules' own classes gives the same answer before and after they are written.
    std::vector<Number> numbers = found->second;
    std::erase_if(numbers, [&](Number number) { return definitions_[number] != nullptr; });
    if (numbers.size() == 1) return numbers[0];
    if (numbers.empty()) continue;
    place.message = fmt::format("the file has {} classes that are called '{}'", numbers.size(), word);
    place.hint = "define the one that is meant under classes, with its id and library";
    throw Error(std::move(place));
  }

  const auto is_named = [&](const ClassDefinition& definition) { return definition.name == word; };
  if (std::ranges::count_if(rules_.classes, is_named) == 1)
    return of_definition_[std::ranges::find_if(rules_.classes, is_named) - rules_.classes.begin()];
  for (Number number = 0; number < statements_.classes.size(); ++number) {
    const Statements::Class& entry = statements_.classes[number];
    if ((entry.id != word && entry.name != word) || !is_part_of_a_diagram(classes_, number)) continue;
    place.message = fmt::format("'{}' is a schematic element, and no class of things", word);
    place.hint = "define a class of that id under classes";
    throw Error(std::move(place));
  }
  std::vector<std::string_view> known;
  for (const ClassDefinition& definition : rules_.classes) known.emplace_back(definition.id);
  for (const Statements::Class& entry : statements_.classes)
    known.insert(known.end(), {entry.id, entry.name});
  place.message = fmt::format("no class has the id '{}'", word);
  place.hint = did_you_mean(word, known);
  for (const ClassDefinition& definition : rules_.classes) {
    if (definition.name == word) place.hint = fmt::format("did you mean {}?", definition.id);
  }
  throw Error(std::move(place));
}

}  // namespace step::classify
