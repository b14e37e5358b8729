#include "classify/libraries/ontology.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>

#include "base/text.hpp"

namespace step::classify {
namespace {

constexpr std::string_view class_types[] = {"http://www.w3.org/2002/07/owl#Class",
                                            "http://www.w3.org/2000/01/rdf-schema#Class",
                                            "http://www.w3.org/2004/02/skos/core#Concept"};
constexpr std::string_view upward_predicates[] = {"http://www.w3.org/2000/01/rdf-schema#subClassOf",
                                                  "http://www.w3.org/2004/02/skos/core#broader"};
constexpr std::string_view downward_predicate = "http://www.w3.org/2004/02/skos/core#narrower";
// These are above everything, and so say nothing.
constexpr std::string_view universal_classes[] = {"http://www.w3.org/2002/07/owl#Thing",
                                                  "http://www.w3.org/2000/01/rdf-schema#Resource"};
constexpr std::string_view name_predicates[] = {"http://www.w3.org/2004/02/skos/core#prefLabel",
                                                "http://www.w3.org/2000/01/rdf-schema#label"};
constexpr std::string_view description_predicates[] = {
    "http://www.w3.org/2004/02/skos/core#definition", "http://purl.obolibrary.org/obo/IAO_0000115",
    "https://spec.industrialontologies.org/ontology/core/meta/AnnotationVocabulary/naturalLanguageDefinition",
    "http://www.w3.org/2000/01/rdf-schema#comment"};

std::optional<std::size_t> rank_among(std::span<const std::string_view> uris, std::string_view uri) {
  const auto found = std::ranges::find(uris, uri);
  return found == uris.end() ? std::nullopt : std::optional<std::size_t>(found - uris.begin());
}

// "de" also takes "de-CH".
bool is_in_language(std::string_view tag, std::string_view wanted) {
  return equal_ignoring_case(tag, wanted) || equal_ignoring_case(tag.substr(0, tag.find('-')), wanted);
}

}  // namespace

std::string_view local_part(std::string_view uri) {
  const std::string_view part = uri.substr(uri.find_last_of("#/") + 1);
  return part.empty() ? uri : part;
}

Ontology::Resource& Ontology::resource(std::string_view uri, Position position) {
  const auto [entry, is_new] = by_uri_.try_emplace(std::string(uri), resources_.size());
  if (is_new) resources_.push_back({entry->first, position});
  return resources_[entry->second];
}

void Ontology::add(const Triple& triple) {
  const auto& [subject, predicate, object, is_literal, language, position] = triple;
  if (subject.empty() || rank_among(universal_classes, subject)) return;
  if (is_literal) {
    if (trim(object).empty()) return;
    if (const auto rank = rank_among(name_predicates, predicate))
      resource(subject, position).names.push_back({std::string(trim(object)), std::string(language), *rank});
    if (const auto rank = rank_among(description_predicates, predicate))
      resource(subject, position)
          .descriptions.push_back({std::string(trim(object)), std::string(language), *rank});
  } else if (predicate.starts_with(rdf_namespace) && predicate.ends_with("#type")) {
    if (rank_among(class_types, object)) resource(subject, position).is_class = true;
  } else if (predicate == downward_predicate || rank_among(upward_predicates, predicate)) {
    resource(subject, position).is_class = true;
    if (object.empty() || object == subject || rank_among(universal_classes, object)) return;
    const bool is_downward = predicate == downward_predicate;
    Resource& below = resource(is_downward ? object : subject, position);
    below.is_class = true;
    below.superclasses.emplace_back(is_downward ? subject : object);
  }
}

const Ontology::Wording* Ontology::best_of(const std::vector<Wording>& wordings,
                                           const std::string& language) {
  const auto best = std::ranges::min_element(wordings, {}, [&](const Wording& each) {
    const bool is_wanted = !language.empty() && is_in_language(each.language, language);
    return std::tuple(!is_wanted, !each.language.empty() && !is_in_language(each.language, "en"), each.rank);
  });
  return best == wordings.end() ? nullptr : &*best;
}

ClassLibrary Ontology::classes(const LibraryOptions& options, Diagnostics& diagnostics) const {
  std::unordered_map<std::string_view, std::size_t> local_uses;
  std::map<std::string_view, std::size_t> namespaces;
  for (const Resource& each : resources_) {
    if (!each.is_class) continue;
    ++local_uses[local_part(each.uri)];
    ++namespaces[std::string_view(each.uri).substr(0, each.uri.size() - local_part(each.uri).size())];
  }
  ClassLibrary library;
  if (namespaces.empty()) return library;
  library.uri =
      std::ranges::max_element(namespaces, {}, [](const auto& entry) { return entry.second; })->first;
  const auto id_of = [&](const std::string& uri) {
    const auto known = by_uri_.find(uri);
    const bool is_own = known != by_uri_.end() && resources_[known->second].is_class;
    return is_own && local_uses[local_part(uri)] == 1 ? std::string(local_part(uri)) : uri;
  };
  std::size_t in_other_language = 0;
  for (const Resource& each : resources_) {
    if (!each.is_class) continue;
    const Wording* name = best_of(each.names, options.language);
    const Wording* description = best_of(each.descriptions, options.language);
    if (!options.language.empty() && !(name && is_in_language(name->language, options.language)))
      ++in_other_language;
    library.classes.push_back({id_of(each.uri),
                               name ? name->text : std::string(local_part(each.uri)),
                               description ? description->text : "",
                               {},
                               each.position,
                               each.uri});
    std::vector<std::string>& superclasses = library.classes.back().superclasses;
    for (const std::string& uri : each.superclasses) superclasses.push_back(id_of(uri));
    std::ranges::sort(superclasses);
    superclasses.erase(std::unique(superclasses.begin(), superclasses.end()), superclasses.end());
  }
  if (in_other_language > 0)
    diagnostics.note({options.file,
                      {},
                      fmt::format("no label in the language '{}' for {}", options.language,
                                  counted(in_other_language, "class", "classes"))});
  return library;
}

}  // namespace step::classify
