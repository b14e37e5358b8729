#include "draw/objects.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "classes/class_model.hpp"
#include "classes/reasoner.hpp"
#include "formats/dexpi/dexpi.hpp"
#include "product/properties/listing.hpp"
#include "product/structure.hpp"

namespace step::draw {
namespace {

using ByPrincipal = std::multimap<Id, Object*>;
using Relations = std::map<Id, std::vector<Object::Relation>>;

// By the principal instance of each object: a product stands for its versions and views.
Relations all_relations(product::Population& data) {
  Relations relations;
  const auto relate = [&](Instance from, std::string role, Instance to) {
    relations[product::principal_of(data, from).id()].push_back(
        {std::move(role), product::principal_of(data, to).id()});
  };
  const product::Structure structure(data);
  for (const product::TreeNode& node : structure.nodes()) {
    if (node.breakdown == product::Breakdown::schematic) continue;
    for (const product::Edge& edge : node.neighbours) {
      const Instance other = structure.nodes()[edge.target].instance;
      const bool is_content = edge.relation == product::Relation::content;
      relate(node.instance, is_content ? "Contains" : "Connected to", other);
      if (is_content) relate(other, "Contained in", node.instance);
    }
    for (const product::Edge& edge : node.children) {
      if (edge.relation == product::Relation::substitute) continue;
      relate(node.instance, "Parts", structure.nodes()[edge.target].instance);
      relate(structure.nodes()[edge.target].instance, "Part of", node.instance);
    }
  }
  for (const Instance involvement : data.all({"INDIVIDUAL_INVOLVEMENT_IN_ACTIVITY"})) {
    const Instance activity = product::relating_end(data, involvement);
    if (!activity) continue;
    for (const Instance item : data.members(involvement, "items")) {
      relate(item, "Involved in", activity);
      relate(activity, "Involves", item);
    }
  }
  return relations;
}

Object::Property shown_property(const product::PropertyRow& row) {
  const product::StatedValue& reading = row.reading;
  std::string value = to_string(reading.value);
  if (reading.tolerance) value += ' ' + reading.tolerance_text();
  if (!reading.unit.empty()) value += ' ' + reading.unit;
  const bool names_item = !reading.item.empty() && !reading.item.starts_with(row.property);
  return {names_item ? row.property + ": " + reading.item : row.property, value};
}

ByPrincipal by_principal(product::Population& data, Objects& objects) {
  ByPrincipal index;
  for (auto& [id, object] : objects.by_id)
    index.emplace(product::principal_of(data, data.model().find(id)).id(), &object);
  return index;
}

void add_properties(product::Population& data, Objects& objects) {
  const ByPrincipal described = by_principal(data, objects);
  product::list_properties(data, {}, [&](const product::PropertyRow& row) {
    if (!row.owner) return;
    const auto [first, last] = described.equal_range(*row.owner);
    for (auto owner = first; owner != last; ++owner) owner->second->properties.push_back(shown_property(row));
  });
}

void add_classes(product::Population& data, Objects& objects) {
  classes::ClassModel classes(data);
  const classes::Statements& statements = classes.statements();
  classes::Reasoner reasoner(statements);
  for (const classes::Contradiction& contradiction : reasoner.contradictions()) {
    const auto [place, kind, named] = classes.subject_of(contradiction);
    data.warn(place,
              fmt::format("contradiction about {}{}; nothing is inferred from it", kind,
                          product::mention(data, named)),
              "contradictions", "step-classify --check names the instances that cause it");
  }
  const classes::Profiles& profiles = reasoner.profiles();
  const ByPrincipal described = by_principal(data, objects);
  for (classes::Number thing = 0; thing < statements.things.size(); ++thing) {
    if (statements.things[thing].attribute != classes::none) continue;
    const auto [first, last] =
        described.equal_range(product::principal_of(data, classes.thing_instance(thing)).id());
    for (auto member = first; member != last; ++member) {
      std::vector<Object::Membership>& shown = member->second->classes;
      for (const classes::Number each : reasoner.classes_of(profiles.of(thing))) {
        shown.push_back({statements.classes[each].name, profiles.membership(thing, each) == classes::none});
      }
      std::stable_partition(shown.begin(), shown.end(), [](const auto& each) { return !each.is_inferred; });
    }
  }
}

}  // namespace

Objects describe_objects(product::Population& data, const std::set<Id>& ids) {
  Relations relations = all_relations(data);
  product::Flow flow(data);
  Objects objects{.flow = flow.vertices()};
  const bool is_diagram = dexpi::is_from_dexpi(data.model().header());
  for (std::vector<Id> pending(ids.begin(), ids.end()); !pending.empty();) {
    const Instance instance = data.model().find(pending.back());
    pending.pop_back();
    const auto [place, is_new] = objects.by_id.try_emplace(instance.id());
    if (!is_new) continue;
    Object& object = place->second;
    object.tag = product::identifier_of(data, instance);
    object.name = product::name_of(data, instance);
    // The tag of a DEXPI item is its name, and its identifier is for machines.
    if (is_diagram) object.tag = std::exchange(object.name, object.tag);
    object.type = to_lower(instance.type_name());
    object.whole = product::whole_of(data, instance).id();
    if (ids.contains(instance.id())) object.vertices = flow.vertices_for(instance);
    object.relations = relations[product::principal_of(data, instance).id()];
    for (const Object::Relation& relation : object.relations) pending.push_back(relation.other);
  }
  add_properties(data, objects);
  add_classes(data, objects);
  return objects;
}

}  // namespace step::draw
