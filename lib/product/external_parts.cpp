#include "product/external_parts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/paths.hpp"
#include "base/text.hpp"

namespace step::product {

PartView ExternalParts::view_of(Instance definition) {
  PartView view{product_of(data_, definition), version_of(data_, definition), definition};
  for (const Instance shape : data_.users(definition, "PRODUCT_DEFINITION_SHAPE", "definition")) {
    const std::vector<Instance> links = data_.users(shape, "SHAPE_DEFINITION_REPRESENTATION", "definition");
    view.shape = shape;
    if (links.empty()) continue;
    view.shape_link = links[0];
    view.representation = data_.follow(links[0], "used_representation");
    break;
  }
  return view;
}

bool ExternalParts::is_stub(const PartView& view) {
  if (!data_.users(view.definition, "ASSEMBLY_COMPONENT_USAGE", "relating_product_definition").empty())
    return false;
  for (const Value item : data_.get(view.representation, "items")) {
    if (!data_.is(data_.model().follow(item), "PLACEMENT")) return false;
  }
  for (const AttributeName end : AttributeNames{"rep_1", "rep_2"}) {
    for (const Instance link : data_.users(view.representation, "REPRESENTATION_RELATIONSHIP", end)) {
      if (!data_.is(link, "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")) return false;
    }
  }
  return true;
}

bool ExternalParts::is_document(Instance definition) {
  return to_lower(data_.text(data_.follow(definition, "frame_of_reference"), "name"))
      .ends_with("document definition");
}

// Editions of the recommended practice differ: the source holds the folder, or else the name itself.
std::vector<std::string> ExternalParts::names_of(Instance file) {
  std::vector<std::string> names;
  for (const Instance assignment : data_.users(file, "APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT", "items")) {
    const std::string id(trim(data_.text(assignment, "assigned_id")));
    const std::string source(trim(data_.text(data_.follow(assignment, "source"), "source_id")));
    if (!source.empty() && last_component(source) != id && !is_absolute_path(id))
      names.push_back(join(std::array{source, id}, "/"));
    if (last_component(source) == id) names.push_back(source);
    names.insert(names.end(), {id, source});
  }
  names.emplace_back(trim(data_.text(file, "id")));
  if (const std::string name(trim(data_.text(file, "name"))); is_step_name(name) || names.back().empty())
    names.push_back(name);
  return names;
}

void ExternalParts::add_stubs(Instance file, std::vector<ExternalPart>& stubs) {
  const auto add = [&](Instance definition, Instance managed_link) {
    if (!data_.is(definition, "PRODUCT_DEFINITION") || is_document(definition)) return;
    const PartView view = view_of(definition);
    if (is_stub(view)) stubs.push_back({view, file, managed_link, names_of(file)});
  };
  const auto add_referrers = [&](Instance document) {
    for (const Instance link : data_.users(document, "DOCUMENT_REFERENCE", "assigned_document")) {
      for (const Value item : data_.get(link, "items"))
        add(data_.model().follow(item), document == file ? Instance() : link);
    }
  };
  add_referrers(file);
  for (const Instance holder :
       data_.users(file, "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS", "documentation_ids")) {
    add(holder, {});
    const PartView document = view_of(holder);
    for (const Instance level : {document.definition, document.formation, document.product}) {
      for (const Instance equivalence :
           data_.users(level, "DOCUMENT_PRODUCT_ASSOCIATION", "related_product")) {
        add_referrers(data_.follow(equivalence, "relating_document"));
      }
    }
  }
}

std::vector<std::pair<Instance, std::vector<std::string>>> ExternalParts::files() {
  std::vector<std::pair<Instance, std::vector<std::string>>> found;
  for (const Instance document : data_.all({"DOCUMENT", "DIGITAL_FILE"})) {
    std::vector<std::string> names = names_of(document);
    if (data_.is(document, "DOCUMENT_FILE") ||
        data_.text(data_.follow(document, "kind"), "product_data_type") == "cad_filename" ||
        std::ranges::any_of(names, is_step_name))
      found.emplace_back(document, std::move(names));
  }
  return found;
}

std::vector<ExternalPart> ExternalParts::stubs() {
  std::vector<ExternalPart> stubs;
  for (const auto& [file, names] : files()) add_stubs(file, stubs);
  return stubs;
}

void warn_of_external_parts(Population& data, const std::function<bool(Instance)>& is_wanted) {
  constexpr std::size_t most_shown = 20;
  std::vector<Diagnostic> warnings;
  for (const ExternalPart& part : ExternalParts(data).stubs()) {
    const auto name = std::ranges::find_if(part.names, is_step_name);
    if (name == part.names.end() || (is_wanted && !is_wanted(part.stub.definition))) continue;
    warnings.push_back(data.model().diagnose(
        part.file,
        fmt::format("'{}' is defined in {}, which is not read", name_of(data, part.stub.definition), *name)));
  }
  std::map<Id, std::string_view> untold;
  for (const ExternalReference& reference : data.model().header().references)
    if (!reference.is_value) untold.emplace(reference.id, reference.uri);
  for (auto user = data.model().begin(); !untold.empty() && user != data.model().end(); ++user) {
    (*user).for_each_reference([&](Id id) {
      const auto reference = untold.find(id);
      if (reference == untold.end() || (is_wanted && !is_wanted(*user))) return;
      warnings.push_back(data.model().diagnose(
          *user, fmt::format("#{} is defined in {}, which is not read", id, reference->second)));
      untold.erase(reference);
    });
  }
  for (std::size_t i = 0; i < warnings.size(); ++i) {
    if (i == 0) warnings[i].hint = "to take in the other files: step-cat --assemble FILE";
    warnings[i].kind = "parts in other files";
    // The printer then shows a few more of the kind, and counts the rest.
    warnings[i].always_shown = i < most_shown;
    data.diagnostics().warn(std::move(warnings[i]));
  }
}

std::optional<PartView> ExternalParts::find_view(const std::string& product_id) {
  // By how well they fit: a root with the id, another view with the id, and any root.
  std::array<std::vector<PartView>, 3> candidates;
  for (const Instance instance : data_.all({"PRODUCT_DEFINITION"})) {
    if (is_document(instance)) continue;
    const PartView view = view_of(instance);
    const bool is_root =
        data_.users(instance, "ASSEMBLY_COMPONENT_USAGE", "related_product_definition").empty();
    if (data_.text(view.product, "id") == product_id) {
      candidates[is_root ? 0 : 1].push_back(view);
    } else if (is_root) {
      candidates[2].push_back(view);
    }
  }
  for (std::vector<PartView>& views : candidates) {
    if (views.empty()) continue;
    if (views.size() > 1) std::erase_if(views, [](const PartView& view) { return !view.representation; });
    return views.size() == 1 ? std::optional(views[0]) : std::nullopt;
  }
  return std::nullopt;
}

}  // namespace step::product
