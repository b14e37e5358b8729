#include "edit/external_parts.hpp"

#include <cmath>

#include "base/text.hpp"
#include "edit/paths.hpp"

namespace step::edit {

ExternalParts::ExternalParts(const Model& model, const express::Schema& resources)
    : model_(model), binding_(&resources), index_(model) {}

std::vector<Instance> ExternalParts::users_by(Instance used, std::string_view entity,
                                              std::string_view attribute) {
  std::vector<Instance> found;
  if (!used) return found;
  for (const Index index : index_.users(used.index())) {
    bool uses = false;
    if (is_a(model_[index], entity))
      get(model_[index], attribute).for_each_reference([&](Id id) { uses |= id == used.id(); });
    if (uses) found.push_back(model_[index]);
  }
  return found;
}

PartView ExternalParts::view_of(Instance definition) {
  PartView view{.formation = follow(definition, "formation"), .definition = definition};
  view.product = follow(view.formation, "of_product");
  for (const Instance shape : users_by(definition, "PRODUCT_DEFINITION_SHAPE", "definition")) {
    const std::vector<Instance> links = users_by(shape, "SHAPE_DEFINITION_REPRESENTATION", "definition");
    view.shape = shape;
    if (links.empty()) continue;
    view.shape_link = links[0];
    view.representation = follow(links[0], "used_representation");
    break;
  }
  return view;
}

bool ExternalParts::is_stub(const PartView& view) {
  if (!users_by(view.definition, "ASSEMBLY_COMPONENT_USAGE", "relating_product_definition").empty())
    return false;
  for (const Value item : get(view.representation, "items")) {
    if (!is_a(model_.follow(item), "PLACEMENT")) return false;
  }
  for (const std::string_view end : {"rep_1", "rep_2"}) {
    for (const Instance link : users_by(view.representation, "REPRESENTATION_RELATIONSHIP", end)) {
      if (!is_a(link, "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")) return false;
    }
  }
  return true;
}

bool ExternalParts::is_document(Instance definition) {
  return to_lower(get(follow(definition, "frame_of_reference"), "name").string())
      .ends_with("document definition");
}

// Editions of the recommended practice differ: the source holds the folder, or else the name itself.
std::vector<std::string> ExternalParts::names_of(Instance file) {
  std::vector<std::string> names;
  for (const Instance assignment : users_by(file, "APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT", "items")) {
    const std::string id(trim(get(assignment, "assigned_id").string()));
    const std::string source(trim(get(follow(assignment, "source"), "source_id").untyped().string()));
    if (!source.empty() && last_component(source) != id && !is_absolute_path(id))
      names.push_back(join(std::array{source, id}, "/"));
    if (last_component(source) == id) names.push_back(source);
    names.insert(names.end(), {id, source});
  }
  names.emplace_back(trim(get(file, "id").string()));
  return names;
}

void ExternalParts::add_stubs(Instance file, std::vector<ExternalPart>& stubs) {
  const auto add = [&](Instance definition, Instance managed_link) {
    if (!is_a(definition, "PRODUCT_DEFINITION") || is_document(definition)) return;
    const PartView view = view_of(definition);
    if (is_stub(view)) stubs.push_back({view, file, managed_link, names_of(file)});
  };
  const auto add_referrers = [&](Instance document) {
    for (const Instance link : users_by(document, "APPLIED_DOCUMENT_REFERENCE", "assigned_document")) {
      for (const Value item : get(link, "items"))
        add(model_.follow(item), document == file ? Instance() : link);
    }
  };
  add_referrers(file);
  for (const Instance holder :
       users_by(file, "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS", "documentation_ids")) {
    add(holder, {});
    const PartView document = view_of(holder);
    for (const Instance level : {document.definition, document.formation, document.product}) {
      for (const Instance equivalence : users_by(level, "DOCUMENT_PRODUCT_ASSOCIATION", "related_product")) {
        add_referrers(follow(equivalence, "relating_document"));
      }
    }
  }
}

std::vector<ExternalPart> ExternalParts::stubs() {
  const Keyword document_file("DOCUMENT_FILE");
  std::vector<ExternalPart> stubs;
  for (const Instance instance : model_) {
    if (binding_.is_a(instance, document_file)) add_stubs(instance, stubs);
  }
  return stubs;
}

std::optional<PartView> ExternalParts::find_view(const std::string& product_id) {
  const Keyword product_definition("PRODUCT_DEFINITION");
  // By how well they fit: a root with the id, another view with the id, and any root.
  std::array<std::vector<PartView>, 3> candidates;
  for (const Instance instance : model_) {
    if (!binding_.is_a(instance, product_definition) || is_document(instance)) continue;
    const PartView view = view_of(instance);
    const bool is_root = users_by(instance, "ASSEMBLY_COMPONENT_USAGE", "related_product_definition").empty();
    if (get(view.product, "id").string() == product_id) {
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

std::optional<double> ExternalParts::length_unit(Instance representation) {
  static const std::map<std::string_view, double> prefixes = {
      {"", 1},         {"KILO", 1e3},   {"DECI", 1e-1}, {"CENTI", 1e-2},
      {"MILLI", 1e-3}, {"MICRO", 1e-6}, {"NANO", 1e-9}};
  constexpr int most_conversions = 8;
  for (const Value member : get(follow(representation, "context_of_items"), "units")) {
    Instance unit = model_.follow(member);
    if (!is_a(unit, "LENGTH_UNIT")) continue;
    double factor = 1;
    for (int i = 0; i < most_conversions && is_a(unit, "CONVERSION_BASED_UNIT"); ++i) {
      const Instance measure = follow(unit, "conversion_factor");
      factor *= get(measure, "value_component").untyped().number().value_or(NAN);
      unit = follow(measure, "unit_component");
    }
    const auto prefix = prefixes.find(get(unit, "prefix").text());
    if (is_a(unit, "SI_UNIT") && prefix != prefixes.end() && std::isfinite(factor))
      return factor * prefix->second;
  }
  return std::nullopt;
}

}  // namespace step::edit
