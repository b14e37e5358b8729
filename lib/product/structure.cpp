#include "product/structure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "express/catalog.hpp"
#include "product/assigned.hpp"
#include "product/mapped_components.hpp"
#include "product/schematic.hpp"

namespace step::product {

struct Structure::Link {
  Instance instance;
  Instance from;
  Instance to;
  Relation relation = Relation::part;
  Quantity quantity = 1;
  std::string unit{};
};

namespace {

constexpr std::string_view breakdown_names[] = {"assembly", "product", "activity", "schematic", "breakdown"};

struct LinkEntities {
  EntityName between_individuals;
  EntityName between_classes;
  Breakdown breakdown;
  Relation relation;
};

constexpr LinkEntities link_entities[] = {
    {"COMPOSITION_OF_INDIVIDUAL_PRODUCT", "CLASS_OF_COMPOSITION_OF_PRODUCT", Breakdown::product,
     Relation::part},
    {"CONNECTION_OF_INDIVIDUAL_PRODUCT", "CLASS_OF_CONNECTION_OF_PRODUCT", Breakdown::product,
     Relation::connection},
    {"CONTAINMENT_OF_INDIVIDUAL_PRODUCT", "CLASS_OF_CONTAINMENT_OF_PRODUCT", Breakdown::product,
     Relation::content},
    {"COMPOSITION_OF_INDIVIDUAL_ACTIVITY", "CLASS_OF_COMPOSITION_OF_ACTIVITY", Breakdown::activity,
     Relation::part},
    {"CONNECTION_OF_INDIVIDUAL_ACTIVITY", "CLASS_OF_CONNECTION_OF_ACTIVITY", Breakdown::activity,
     Relation::connection},
};

// The other usages name stock, or a part that lies deeper and is counted there.
bool places_a_component(Population& data, Instance usage) {
  return !data.is(usage,
                  {"MAKE_FROM_USAGE_OPTION", "MAKE_FROM_RELATIONSHIP", "SPECIFIED_HIGHER_USAGE_OCCURRENCE",
                   "MULTI_LEVEL_REFERENCE_DESIGNATOR", "COMPONENT_UPPER_LEVEL_IDENTIFICATION",
                   "PROMISSORY_USAGE_OCCURRENCE", "PROMISSORY_USAGE"});
}

// Of usages that may each replace the other, the first base is the one that counts.
std::set<Id> substitute_usages(Population& data) {
  std::map<Id, Id> bases;  // by substitute
  for (const Instance link :
       data.all({"ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE", "ASSEMBLY_RELATIONSHIP_SUBSTITUTION"})) {
    const Instance substitute = data.follow(link, {"substitute", "substitute_relationship"});
    Id base = data.follow(link, {"base", "base_relationship"}).id();
    while (bases.contains(base)) base = bases[base];
    if (substitute && base != 0 && base != substitute.id()) bases.try_emplace(substitute.id(), base);
  }
  std::set<Id> substitutes;
  for (const auto& entry : bases) substitutes.insert(entry.first);
  return substitutes;
}

void merge_parallel_edges(std::vector<Edge>& edges) {
  std::map<std::tuple<NodeIndex, Relation, std::string>, std::size_t> places;
  std::vector<Edge> merged;
  for (Edge& edge : edges) {
    const auto [place, is_new] = places.try_emplace({edge.target, edge.relation, edge.unit}, merged.size());
    if (is_new) {
      merged.push_back(std::move(edge));
    } else {
      merged[place->second].quantity += edge.quantity;
      append(merged[place->second].links, edge.links);
    }
  }
  edges = std::move(merged);
}

}  // namespace

std::string format_quantity(Quantity quantity) {
  constexpr Quantity exact_below = 0x1p64L;
  if (quantity == std::floor(quantity) && quantity >= 0 && quantity < exact_below)
    return std::to_string(static_cast<std::uint64_t>(quantity));
  return fmt::format("{:.15g}", static_cast<double>(quantity));
}

std::string_view name_of(Breakdown breakdown) { return breakdown_names[static_cast<int>(breakdown)]; }

std::optional<Breakdown> breakdown_named(std::string_view name) {
  const auto* found = std::find(std::begin(breakdown_names), std::end(breakdown_names), name);
  if (found == std::end(breakdown_names)) return std::nullopt;
  return static_cast<Breakdown>(found - std::begin(breakdown_names));
}

std::string_view name_of(Relation relation) {
  constexpr std::string_view names[] = {"part",    "definition", "base",       "connection",
                                        "content", "substitute", "realization"};
  return names[static_cast<int>(relation)];
}

std::optional<std::pair<Quantity, std::string>> quantity_of(Population& data, Units& units, Instance usage) {
  const Value quantity = data.get(usage, "quantity");
  if (!quantity.reference()) return {{1, ""}};
  const Instance measure = data.model().follow(quantity);
  const std::optional<double> number = data.number(measure, "value_component");
  if (!number) return std::nullopt;
  const Unit unit = units.of(data.follow(measure, {"unit_component", "unit"}));
  const bool is_count =
      data.get(measure, "value_component").type().name() == "COUNT_MEASURE" || unit.counts_pieces();
  return {{*number, is_count ? "" : unit.symbol()}};
}

Structure::Structure(Population& data) : data_(data) {
  add_assemblies();
  add_mapped_components();
  add_alternatives();
  add_compositions();
  add_breakdowns();
  add_related_activities();
  add_schematics();
  add_single_parts();
  for (TreeNode& node : nodes_) {
    merge_parallel_edges(node.children);
    merge_parallel_edges(node.neighbours);
  }
}

void Structure::redirect(const std::vector<NodeIndex>& stand_ins) {
  for (TreeNode& node : nodes_) {
    for (std::vector<Edge>* edges : {&node.children, &node.neighbours}) {
      for (Edge& edge : *edges) edge.target = stand_ins[edge.target];
      merge_parallel_edges(*edges);
    }
  }
}

NodeIndex Structure::node_for(Instance instance, Breakdown breakdown) {
  const auto [entry, is_new] = by_instance_.try_emplace(instance.index(), nodes_.size());
  if (is_new) nodes_.push_back({instance, breakdown, {}, {}});
  return entry->second;
}

bool Structure::refers_to_other_file(Instance link) {
  if (external_ids_.empty()) {
    for (const ExternalReference& reference : data_.model().header().references)
      external_ids_.insert(reference.id);
  }
  bool found = false;
  link.for_each_reference(
      [&](Id id) { found = found || (external_ids_.contains(id) && !data_.model().find(id)); });
  return found;
}

void Structure::add(Breakdown breakdown, const Link& link) {
  if (!link.from || !link.to) {
    // What is in another file is told of elsewhere; the whole is there all the same.
    if (link.from && refers_to_other_file(link.instance)) {
      node_for(link.from, breakdown);
      return;
    }
    data_.warn(link.instance,
               fmt::format("#{} ({}) lacks one of its ends and is left out", link.instance.id(),
                           link.instance.type_name()),
               "links that lack an end");
    return;
  }
  const NodeIndex from = node_for(link.from, breakdown);
  const NodeIndex to = node_for(
      link.to, breakdown == Breakdown::elements && is_part(data_, link.to) ? Breakdown::assembly : breakdown);
  const bool is_child = link.relation != Relation::connection && link.relation != Relation::content &&
                        link.relation != Relation::realization;
  (is_child ? nodes_[from].children : nodes_[from].neighbours)
      .push_back({to, link.relation, link.quantity, link.unit, {link.instance}});
  if (link.relation == Relation::connection && from != to)
    nodes_[to].neighbours.push_back({from, link.relation, link.quantity, link.unit, {link.instance}});
}

void Structure::add_assemblies() {
  Units units(data_);
  const std::set<Id> substitutes = substitute_usages(data_);
  for (const Instance usage : data_.all({"PRODUCT_DEFINITION_USAGE", "VIEW_DEFINITION_USAGE"})) {
    if (!places_a_component(data_, usage) || is_of_a_breakdown(data_, relating_end(data_, usage))) continue;
    Link link{usage, relating_end(data_, usage), related_end(data_, usage),
              substitutes.contains(usage.id()) ? Relation::substitute : Relation::part};
    if (const auto quantity = quantity_of(data_, units, usage)) {
      std::tie(link.quantity, link.unit) = *quantity;
    } else {
      data_.warn(usage, fmt::format("the quantity of #{} is not a number; counting it once", usage.id()),
                 "quantities that are not numbers");
    }
    add(Breakdown::assembly, link);
  }
}

// Where a whole has usages, its mapped items place those, or their parts, and count only for a part that has
// none.
void Structure::add_mapped_components() {
  std::vector<MappedComponent> components = mapped_components(data_);
  if (components.empty()) return;
  std::set<Id> wholes;
  std::set<Id> parts;
  std::set<std::pair<Id, Id>> related;  // such as a mirror image, or stock
  for (const Instance link : data_.all({"PRODUCT_DEFINITION_RELATIONSHIP"})) {
    const Id relating = product_of(data_, relating_end(data_, link)).id();
    const Id other = product_of(data_, related_end(data_, link)).id();
    related.insert({{relating, other}, {other, relating}});
    if (!is_usage(data_, link) || !places_a_component(data_, link)) continue;
    wholes.insert(relating);
    parts.insert(other);
  }
  for (const MappedComponent& component : components) {
    const Id whole = product_of(data_, component.whole).id();
    const Id part = product_of(data_, component.part).id();
    if (whole != part && !related.contains({whole, part}) &&
        !(wholes.contains(whole) && parts.contains(part)))
      add(Breakdown::assembly,
          {component.item, component.whole, component.part, Relation::part, component.count});
  }
}

// These have no usage of their own, and would otherwise stand beside the assembly as single parts.
void Structure::add_alternatives() {
  for (const Instance link : data_.all({"PRODUCT_DEFINITION_SUBSTITUTE"})) {
    add(Breakdown::assembly, {link, relating_end(data_, data_.follow(link, "context_relationship")),
                              data_.follow(link, "substitute_definition"), Relation::substitute});
  }
  const std::vector<Instance> alternates = data_.all({"ALTERNATE_PRODUCT_RELATIONSHIP"});
  if (alternates.empty()) return;
  std::multimap<Id, Link> usages;  // by the product that is used
  for (const TreeNode& node : nodes_) {
    for (const Edge& edge : node.children)
      usages.emplace(product_of(data_, nodes_[edge.target].instance).id(),
                     Link{{}, node.instance, {}, Relation::substitute, edge.quantity, edge.unit});
  }
  for (const Instance link : alternates) {
    const Instance alternate = data_.follow(link, {"alternate", "alternate_product"});
    const std::vector<Instance> versions = versions_of(data_, alternate);
    const std::vector<Instance> views = versions.empty() ? versions : views_of(data_, versions.back());
    if (views.empty() || usages.contains(alternate.id())) continue;
    for (auto [usage, end] = usages.equal_range(data_.follow(link, {"base", "base_product"}).id());
         usage != end; ++usage) {
      Link substitute = usage->second;
      substitute.instance = link;
      substitute.to = views[0];
      add(Breakdown::assembly, substitute);
    }
  }
}

void Structure::add_compositions() {
  for (const LinkEntities& kind : link_entities) {
    for (const Instance link : data_.all({kind.between_individuals, kind.between_classes}))
      add(kind.breakdown, {link, relating_end(data_, link), related_end(data_, link), kind.relation});
  }
}

void Structure::add_breakdowns() {
  std::set<Id> children;
  for (const Instance usage : data_.all({"BREAKDOWN_ELEMENT_USAGE", "PRODUCT_DEFINITION_USAGE"})) {
    const Instance parent = relating_end(data_, usage);
    if (!data_.is(usage, "BREAKDOWN_ELEMENT_USAGE") && !is_of_a_breakdown(data_, parent)) continue;
    add(Breakdown::elements, {usage, parent, related_end(data_, usage)});
    children.insert(related_end(data_, usage).id());
  }
  // A breakdown lists all its elements, and the tree shows each below its parent.
  for (const Instance context : data_.all({"BREAKDOWN_CONTEXT"})) {
    const Instance element = data_.follow(context, {"breakdown_element", "related_product_definition"});
    const Instance whole =
        version_of(data_, data_.follow(context, {"breakdown", "relating_product_definition"}));
    if (!children.contains(element.id())) add(Breakdown::elements, {context, whole, element});
  }
  for (const Instance link : data_.all({"PRODUCT_DEFINITION_ELEMENT_RELATIONSHIP"})) {
    const auto end = [&](AttributeName attribute, EntityName assignment) {
      const Instance own = data_.follow(link, attribute);
      const Instance found =
          own ? own : related_end(data_, data_.first_user(link, assignment, "assigned_group"));
      return relates_views(data_, found) ? related_end(data_, found) : found;
    };
    const Instance product = end("product", "PRODUCT_DEFINITION_GROUP_ASSIGNMENT");
    if (is_view(data_, product))
      add(Breakdown::elements,
          {link, end("breakdown", "BREAKDOWN_ELEMENT_GROUP_ASSIGNMENT"), product, Relation::realization});
  }
}

// AP239 has one relationship between activities, whose name or class says what it means.
void Structure::add_related_activities() {
  if (!data_.schema() || !express::is_ap239(data_.schema()->name())) return;
  for (const Instance activity : data_.all({"ACTIVITY", "EXECUTED_ACTION"}))
    node_for(activity, Breakdown::activity);
  for (const Instance link : data_.all({"ACTIVITY_RELATIONSHIP", "ACTION_RELATIONSHIP"})) {
    const std::string meaning = to_lower(data_.text(link, "name") + ' ' + name_by_class(data_, link));
    const auto says = [&](std::string_view word) { return meaning.find(word) != std::string::npos; };
    const bool is_part = says("compos") || says("hierarch") || says("child") || says("subactivity") ||
                         says("sub-activity") || says("sub_activity");
    add(Breakdown::activity, {link, relating_end(data_, link), related_end(data_, link),
                              is_part ? Relation::part : Relation::connection});
  }
}

void Structure::add_schematics() {
  constexpr Relation relations[] = {Relation::part, Relation::part, Relation::definition, Relation::base,
                                    Relation::connection};
  std::vector<SchematicLink> stated = schematic_links(data_);
  std::ranges::stable_sort(stated, {},
                           [](const auto& link) { return std::pair(link.role, link.instance.index()); });
  const std::vector<Link> links = transformed(stated, [&](const SchematicLink& link) {
    return Link{link.instance, link.holder, link.source, relations[static_cast<int>(link.role)]};
  });
  // A sheet may use both a symbol and a part of that symbol. The part is there once, within its whole.
  std::set<std::pair<Id, Id>> parts;
  std::multimap<Id, Id> wholes;
  for (const Link& link : links) {
    if (link.relation != Relation::part) continue;
    parts.emplace(link.from.id(), link.to.id());
    if (data_.is(link.from, "SCHEMATIC_ELEMENT_OCCURRENCE")) wholes.emplace(link.to.id(), link.from.id());
  }
  for (const Link& link : links) {
    const auto [first, last] = wholes.equal_range(link.to.id());
    const bool within_whole = data_.is(link.instance, "USAGE_OF_SCHEMATIC_ELEMENT_OCCURRENCE") &&
                              std::any_of(first, last, [&](const auto& whole) {
                                return parts.contains({link.from.id(), whole.second});
                              });
    if (!within_whole) add(Breakdown::schematic, link);
  }
}

void Structure::add_single_parts() {
  std::set<Id> stock;
  for (const Instance link : data_.all({"PRODUCT_DEFINITION_RELATIONSHIP", "VIEW_DEFINITION_RELATIONSHIP"})) {
    if (names_stock(data_, link)) stock.insert(related_end(data_, link).id());
  }
  std::set<Id> shown;
  for (const TreeNode& node : nodes_) {
    if (const Instance version = version_of(data_, node.instance)) shown.insert(version.id());
  }
  for (const Instance view : data_.all({"PRODUCT_DEFINITION", "PRODUCT_VIEW_DEFINITION"})) {
    if (by_instance_.contains(view.index())) continue;
    const Instance version = version_of(data_, view);
    if (stock.contains(view.id()) || stands_alone(data_, version) || !is_part(data_, view)) continue;
    if (!version || shown.insert(version.id()).second) node_for(view, Breakdown::assembly);
  }
}

std::vector<NodeIndex> Structure::nodes_for(const std::vector<Instance>& instances) const {
  std::vector<NodeIndex> found;
  for (const Instance instance : instances) append(found, nodes_for(instance));
  return found;
}

std::vector<NodeIndex> Structure::nodes_for(Instance instance) const {
  std::vector<Instance> candidates = versions_of(data_, instance);
  candidates.push_back(instance);
  for (std::size_t i = 0, versions = candidates.size(); i < versions; ++i) {
    for (const Instance view : views_of(data_, candidates[i])) candidates.push_back(view);
  }
  if (is_usage(data_, instance)) candidates.push_back(related_end(data_, instance));

  std::vector<NodeIndex> found;
  for (const Instance candidate : candidates) {
    const auto entry = candidate ? by_instance_.find(candidate.index()) : by_instance_.end();
    if (entry != by_instance_.end()) found.push_back(entry->second);
  }
  return found;
}

}  // namespace step::product
