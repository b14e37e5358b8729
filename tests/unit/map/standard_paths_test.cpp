// Clause 5.1 of ISO/TS 10303-1293 and -1295 has a sub-clause for each reference from one ARM entity to
// another, with the path that it takes in the MIM. A round trip cannot show that we take another path. So
// this reads the clauses, and checks on a sample that the reference ends at the MIM entity at which the path
// ends.

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "base/input.hpp"
#include "base/text.hpp"
#include "base/yaml/yaml.hpp"
#include "express/population.hpp"
#include "map/graph/defaults.hpp"
#include "map/result.hpp"
#include "unit/map/cases.hpp"

namespace step::map {
namespace {

struct Clause {
  std::string number;
  std::string text;
};

// The table of contents has no sub-clauses of this depth.
std::vector<Clause> clauses_of(const std::string& standard) {
  std::vector<Clause> clauses;
  bool is_inside = false;
  for (const std::string_view line : split(standard, '\n')) {
    const std::string_view number = line.substr(0, line.find(' '));
    if (number.starts_with("5.") && number.find_first_not_of("0123456789.") == std::string_view::npos) {
      is_inside = number.starts_with("5.1.") && std::ranges::count(number, '.') == 3;
      if (is_inside) clauses.push_back({std::string(number), ""});
    }
    if (is_inside) clauses.back().text += std::string(line) + ' ';
  }
  return clauses;
}

std::string with_slips_mended(std::string text) {
  const std::pair<std::string_view, std::string_view> slips[] = {
      {" ldentification", " Identification"}, {"assighment", "assignment"}, {"Aftribute", "Attribute"}};
  for (const auto& [wrong, right] : slips)
    for (std::size_t at = 0; (at = text.find(wrong, at)) != std::string::npos;)
      text.replace(at, wrong.size(), right);
  return text;
}

// The scan has blanks for underscores, and splits words.
std::string squeezed(std::string_view text) {
  std::string letters = to_lower(text);
  std::erase_if(letters, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '\r'; });
  return letters;
}

// The entity with the longest name that the squeezed text starts with.
const Entity* entity_at(std::string_view text, const Schema& schema) {
  static std::map<const Schema*, std::map<std::string, const Entity*, std::less<>>> names;
  auto& known = names[&schema];
  if (known.empty())
    for (const Entity* entity : schema.entities()) known.emplace(squeezed(entity->name), entity);
  constexpr std::size_t longest_name = 70;
  for (std::size_t size = std::min(text.size(), longest_name); size > 0; --size)
    if (const auto found = known.find(text.substr(0, size)); found != known.end()) return found->second;
  return nullptr;
}

// The heading names the entity that refers, and then the one that it refers to.
std::vector<const Entity*> entities_in_heading(const Clause& clause, const Schema& arm) {
  std::vector<const Entity*> found;
  for (std::size_t at = 1; at < clause.text.size() && found.size() < 2; ++at) {
    if (clause.text[at - 1] != ' ' || !is_upper(clause.text[at])) continue;
    if (const Entity* entity = entity_at(squeezed(clause.text.substr(at, 80)), arm)) found.push_back(entity);
  }
  return found;
}

// The member of the select at which each variant of the path arrives, or its subtype that is a
// characterized_object.
std::vector<const Entity*> ends_of_paths(const Clause& clause, const Schema& mim) {
  const std::string path = squeezed(clause.text);
  std::vector<const Entity*> ends;
  for (const std::string_view step : {"characterizedobject=>", "item=", "items=", "definition="}) {
    for (std::size_t at = 0; (at = path.find(step, at)) != std::string::npos; at += step.size())
      if (const Entity* entity = entity_at(std::string_view(path).substr(at + step.size()), mim))
        ends.push_back(entity);
    if (!ends.empty()) break;
  }
  return ends;
}

// For a classification of an attribute: its name in the ARM, which the clause gives in a sentence.
std::string classified_attribute(const Clause& clause, const Entity& entity) {
  for (const Slot& slot : entity.slots)
    if (clause.text.find(fmt::format("T {} o", slot.name)) != std::string::npos)
      return std::string(slot.name);
  return {};
}

// Whether something that was made for the first object refers to an `end` that was made for the second.
bool arrives(const Result& result, Id from, Id to, const Entity& end, SchemaFinder& schemas) {
  DiagnosticList diagnostics;
  express::Population data(result.model, result.schema, schemas, diagnostics);
  const auto is_for = [&](Id output, Id input) {
    return std::ranges::binary_search(result.origins, Origin{output, input});
  };
  bool found = false;
  for (const Instance instance : result.model)
    instance.for_each_reference([&](Id id) {
      found = found || (is_for(instance.id(), from) && is_for(id, to) &&
                        data.is(result.model.find(id), EntityName::computed(end.name)));
    });
  return found;
}

// Empty if the sample takes the clause's path.
std::string departure(const Clause& clause, Cases& cases) {
  const std::vector<const Entity*> named = entities_in_heading(clause, cases.arm());
  const std::vector<const Entity*> ends = ends_of_paths(clause, cases.mapping().mim().schema());
  if (named.size() < 2 || ends.empty()) return "cannot be read";
  const auto slot = std::ranges::find_if(named[0]->slots, [&](const Slot& each) {
    const Type& type = member_type(*each.type);
    return type.base().kind == TypeKind::select && type.accepts(*named[1]) &&
           squeezed(clause.text).find(squeezed(each.name)) != std::string::npos;
  });
  if (slot == named[0]->slots.end()) return "names no attribute";
  std::string trouble;
  Subject subject{named[0], &*slot, &concrete(*named[1])};
  if (named[0]->name == "Attribute_classification")
    subject.attribute_name = classified_attribute(clause, *named[1]);
  const std::optional<Model> sample = cases.make(subject, Sampler::Optionals::none, trouble);
  if (!sample) return trouble;
  try {
    const Result result = lower(*sample, cases.mapping());
    // The subject comes first, and then its member.
    for (const Entity* end : ends)
      if (arrives(result, (*sample)[0].id(), (*sample)[1].id(), *end, cases.schemas())) return {};
    return fmt::format("does not end at {}\n{}", ends[0]->name, data_of(result.model));
  } catch (const Error& error) {
    return error.what();
  }
}

void check_clauses(const std::string& part, std::size_t least) {
  const Yaml file = Yaml::parse(source_file("tests/data/map/clauses.yaml"), "clauses.yaml");
  DiagnosticList diagnostics;
  const std::vector<Clause> clauses = clauses_of(
      with_slips_mended(read_text_file(shared_file("standards/iso-10303-" + part + ".ru.txt"), diagnostics)));
  CHECK(clauses.size() >= least);
  Cases cases(part);
  for (const Clause& clause : clauses) {
    const std::string found = departure(clause, cases);
    CHECK_MESSAGE(found.empty() != static_cast<bool>(file[part][clause.number]), part, " ", clause.number,
                  ": ", found);
  }
}

const bool lacks_standards = shared_file("standards").empty();

}  // namespace

TEST_CASE("references end where 1293 says" * doctest::skip(lacks_standards)) { check_clauses("1293", 600); }
TEST_CASE("references end where 1295 says" * doctest::skip(lacks_standards)) { check_clauses("1295", 50); }

}  // namespace step::map
