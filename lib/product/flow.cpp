#include "product/flow.hpp"

#include <algorithm>
#include <set>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/dexpi/dexpi.hpp"

namespace step::product {
namespace {

// The other ends of the links that have `thing` as their related end, or else as their relating one.
std::vector<Instance> linked_to(Population& data, Instance thing, EntityName link, bool is_related) {
  static constexpr AttributeName attributes[2][2] = {
      {"relating_product_definition_formation", "relating_version"},
      {"related_product_definition_formation", "related_version"}};
  std::vector<Instance> ends;
  for (const AttributeName end : attributes[is_related ? 1 : 0]) {
    for (const Instance each : data.users(thing, link, end))
      if (const Instance other = is_related ? relating_end(data, each) : related_end(data, each))
        ends.push_back(other);
  }
  return ends;
}

std::string kind_of(Population& data, Instance individual) {
  return data.text(product_of(data, individual), "description");
}

bool is_signal(Population& data, Instance connection) {
  return equal_ignoring_case(data.text(connection, {"name", "relation_type"}), dexpi::signal_connection);
}

}  // namespace

Instance whole_of(Population& data, Instance individual) {
  const std::vector<Instance> wholes = linked_to(data, individual, "COMPOSITION_OF_INDIVIDUAL_PRODUCT", true);
  return wholes.empty() ? Instance() : wholes[0];
}

std::string full_name_of(Population& data, Instance individual) {
  constexpr int most_wholes = 3;
  std::string name = name_of(data, individual);
  Instance whole = whole_of(data, individual);
  for (int i = 0; i < most_wholes && whole; ++i, whole = whole_of(data, whole)) {
    const std::string kind = kind_of(data, whole);
    if (kind == dexpi::plant_kind || kind == "PlantStructureItem" || kind == "InstrumentationLoopFunction")
      break;
    name.insert(0, name_of(data, whole) + '/');
  }
  return name;
}

std::string class_names_of(Population& data, Instance individual) {
  std::vector<std::string> names;
  for (const Instance stated : data.users(individual, "CLASSIFICATION", "classified"))
    names.push_back(name_of(data, data.follow(stated, {"classifier", "assigned_class"})));
  return join(names, ", ");
}

Flow::Flow(Population& data) : data_(data) {
  std::vector<Instance> connections = data.all({"CONNECTION_OF_INDIVIDUAL_PRODUCT"});
  std::erase_if(connections,
                [&](Instance link) { return !relating_end(data, link) || !related_end(data, link); });
  attach_nozzles(connections);
  for (const Instance link : connections) {
    const std::vector<std::size_t>& sources = vertices_of(relating_end(data, link));
    add_edges(sources, vertices_of(related_end(data, link)), is_signal(data, link));
  }
}

// AP221 has no ports or chambers as such, so only a class tells.
bool Flow::is_called(Instance thing, std::string_view word) {
  return equal_ignoring_case(kind_of(data_, thing), word) ||
         (to_lower(class_names_of(data_, thing)) + ',').find(std::string(word) + ',') != std::string::npos;
}

// The nozzles of a column's sections are those of the column.
Instance Flow::equipment_of(Instance part) {
  Instance equipment = whole_of(data_, part);
  for (std::size_t depth = 0; equipment && depth < limits::nesting; ++depth) {
    const Instance outer = whole_of(data_, equipment);
    if (!outer || !(kind_of(data_, outer) == dexpi::equipment_kind || is_called(equipment, "chamber"))) break;
    equipment = outer;
  }
  return equipment;
}

// A nozzle that names no chamber may lead to any.
void Flow::attach_nozzles(const std::vector<Instance>& connections) {
  std::set<std::pair<Index, bool>> ends;  // and whether something enters there
  for (const Instance link : connections)
    if (!is_signal(data_, link))
      ends.insert({{relating_end(data_, link).index(), false}, {related_end(data_, link).index(), true}});
  std::vector<std::tuple<Instance, Instance, bool>> nozzles;  // each with its chamber or equipment
  for (const auto& [index, is_inlet] : ends) {
    const Instance nozzle = data_.model()[index];
    const Instance equipment = is_called(nozzle, "nozzle") ? equipment_of(nozzle) : Instance();
    if (!equipment) continue;
    std::vector<Instance> chambers = linked_to(data_, nozzle, "CONTAINMENT_OF_INDIVIDUAL_PRODUCT", true);
    chambers.push_back(whole_of(data_, nozzle));
    std::erase_if(chambers, [&](Instance each) { return each == equipment || !is_called(each, "chamber"); });
    for (const Instance chamber : chambers) {
      nozzles.emplace_back(nozzle, chamber, is_inlet);
      if (!by_thing_.try_emplace(chamber.index(), 1, vertices_.size()).second) continue;
      by_thing_[equipment.index()].push_back(vertices_.size());
      vertices_.push_back({equipment, chamber});
    }
    if (chambers.empty()) nozzles.emplace_back(nozzle, equipment, is_inlet);
  }
  for (const auto& [nozzle, inside, is_inlet] : nozzles) {
    const std::vector<std::size_t>& own = vertices_of(nozzle);
    is_inlet ? add_edges(own, vertices_of(inside), false) : add_edges(vertices_of(inside), own, false);
  }
}

const std::vector<std::size_t>& Flow::vertices_of(Instance thing) {
  const auto [entry, is_new] = by_thing_.try_emplace(thing.index(), 1, vertices_.size());
  if (is_new) vertices_.push_back({thing, {}});
  return entry->second;
}

void Flow::add_edges(const std::vector<std::size_t>& sources, const std::vector<std::size_t>& targets,
                     bool is_signal) {
  for (const std::size_t source : sources) {
    for (const std::size_t target : targets) {
      vertices_[source].edges[downstream].push_back({target, is_signal});
      vertices_[target].edges[upstream].push_back({source, is_signal});
    }
  }
}

std::vector<std::size_t> Flow::vertices_for(Instance instance) {
  std::vector<Instance> pending = versions_of(data_, instance);
  if (const Instance version = version_of(data_, instance)) pending.push_back(version);
  std::vector<std::size_t> found;
  for (std::set<Index> seen; !pending.empty();) {
    const Instance thing = pending.back();
    pending.pop_back();
    if (!seen.insert(thing.index()).second) continue;
    if (const auto own = by_thing_.find(thing.index()); own != by_thing_.end())
      append(found, own->second);
    else
      append(pending, linked_to(data_, thing, "COMPOSITION_OF_INDIVIDUAL_PRODUCT", false));
  }
  return found;
}

std::vector<Flow::Step> Flow::follow(std::span<const std::size_t> starts, Direction direction) const {
  std::vector<Step> steps;
  std::vector<bool> follows_signals;  // by step
  std::vector<bool> is_seen(vertices_.size());
  const auto has_only_signals = [](const std::vector<Edge>& edges) {
    return std::ranges::all_of(edges, &Edge::is_signal);
  };
  for (const std::size_t start : starts) {
    is_seen[start] = true;
    steps.push_back({start, start, 0});
    follows_signals.push_back(std::ranges::all_of(vertices_[start].edges, has_only_signals));
  }
  for (std::size_t i = 0; i < steps.size(); ++i) {
    for (const Edge& edge : vertices_[steps[i].vertex].edges[direction]) {
      if (is_seen[edge.target] || edge.is_signal != follows_signals[i]) continue;
      is_seen[edge.target] = true;
      steps.push_back({edge.target, steps[i].vertex, steps[i].distance + 1});
      follows_signals.push_back(edge.is_signal);
    }
  }
  return {steps.begin() + std::ssize(starts), steps.end()};
}

}  // namespace step::product
