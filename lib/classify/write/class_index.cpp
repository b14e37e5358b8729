#include "classify/write/class_index.hpp"

#include <fmt/format.h>

#include "base/text.hpp"

namespace step::classify {

ClassIndex::ClassIndex(ClassModel& classes, const RuleSet& rules)
    : classes_(classes),
      statements_(classes.statements()),
      rules_(rules),
      definitions_(statements_.classes.size()) {
  for (Number number = 0; number < statements_.classes.size(); ++number) {
    if (is_part_of_a_diagram(classes, number)) continue;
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
