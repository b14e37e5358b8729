// Faults that no rule of the schema names, though they keep a CAD system from making a solid.

#include <fmt/format.h>

#include <algorithm>

#include "express/population.hpp"
#include "model/graph.hpp"
#include "validate/findings.hpp"

namespace step::validate {
namespace {

using express::Population;

// Each use of an edge by a face of the shell; a side of a polygon goes by its two corners.
std::vector<std::pair<Id, Id>> edge_uses(Population& data, Instance shell, bool& is_whole) {
  std::vector<std::pair<Id, Id>> uses;
  for (Instance face : data.members(shell, "cfs_faces")) {
    if (data.is(face, "ORIENTED_FACE")) face = data.follow(face, "face_element");
    is_whole = is_whole && data.is(face, "FACE");
    for (const Instance bound : data.members(face, "bounds")) {
      const Instance loop = data.follow(bound, "bound");
      is_whole = is_whole && data.is(loop, "LOOP");
      for (const Instance edge : data.members(loop, "edge_list"))
        uses.emplace_back(data.follow(edge, "edge_element").id(), 0);
      const std::vector<Instance> corners = data.members(loop, "polygon");
      for (std::size_t i = 0; i < corners.size(); ++i) {
        const Id ends[] = {corners[i].id(), corners[(i + 1) % corners.size()].id()};
        uses.emplace_back(std::min(ends[0], ends[1]), std::max(ends[0], ends[1]));
      }
    }
  }
  return uses;
}

// Some exporters write a corner anew for each polygon.
void join_equal_corners(Population& data, std::vector<std::pair<Id, Id>>& uses) {
  std::map<std::array<double, 3>, Id> first_at;
  const auto first = [&](Id corner) {
    const Value place = data.get(data.model().find(corner), "coordinates");
    return first_at
        .try_emplace(
            {place[0].number().value_or(0), place[1].number().value_or(0), place[2].number().value_or(0)},
            corner)
        .first->second;
  };
  for (std::pair<Id, Id>& use : uses) {
    if (use.second == 0) continue;
    const Id ends[] = {first(use.first), first(use.second)};
    use = {std::min(ends[0], ends[1]), std::max(ends[0], ends[1])};
  }
}

void check_shells(Context& context, Population& data) {
  for (const Instance shell : data.all({"CLOSED_SHELL"})) {
    bool is_whole = true;
    std::vector<std::pair<Id, Id>> uses = edge_uses(data, shell, is_whole);
    if (!is_whole) continue;
    join_equal_corners(data, uses);
    std::sort(uses.begin(), uses.end());
    std::size_t faults = 0;
    std::string example;
    for (auto use = uses.begin(); use != uses.end();) {
      const auto end = std::upper_bound(use, uses.end(), *use);
      if (end - use != 2 && use->first != 0 && use->first != use->second && faults++ == 0)
        example = fmt::format("{} #{} is used {}", use->second == 0 ? "edge" : "the side from", use->first,
                              end - use == 1 ? "once" : fmt::format("{} times", end - use));
      use = end;
    }
    if (faults > 0)
      context.findings.add(
          Check::shells, shell.index(),
          fmt::format("the shell is not closed: each edge must lie between two faces, and {} not; {}",
                      counted(faults, "edge does", "edges do"), example),
          Severity::warning);
  }
}

std::vector<Instance> bodies_in(Population& data) {
  return data.all(
      {"MANIFOLD_SOLID_BREP", "SHELL_BASED_SURFACE_MODEL", "TESSELLATED_SOLID", "TESSELLATED_SHELL"});
}

void check_orphans(Context& context, Population& data) {
  const std::vector<Instance> bodies = bodies_in(data);
  if (bodies.empty()) return;
  std::vector<bool> is_reached(data.model().size());
  std::vector<Instance> pending;
  for (const Instance link : data.all({"PROPERTY_DEFINITION_REPRESENTATION"}))
    pending.push_back(data.follow(link, "used_representation"));
  while (!pending.empty()) {
    const Instance next = pending.back();
    pending.pop_back();
    if (!next || is_reached[next.index()]) continue;
    is_reached[next.index()] = true;
    // Nothing inside a shell is a body.
    if (!data.is(next, "CONNECTED_FACE_SET"))
      next.for_each_reference([&](Id id) { pending.push_back(data.model().find(id)); });
    if (!data.is(next, "REPRESENTATION")) continue;
    for (const AttributeName end : AttributeNames{"rep_1", "rep_2"})
      for (const Instance link : data.users(next, "REPRESENTATION_RELATIONSHIP", end))
        // That only places a component, whose shape has to belong to its own product.
        if (data.users(link, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", "representation_relation").empty())
          pending.push_back(link);
  }
  for (const Instance body : bodies)
    if (!is_reached[body.index()])
      context.findings.add(Check::orphans, body.index(),
                           "no product has this shape, so CAD systems may not show it", Severity::warning);
}

void check_units(Context& context, Population& data) {
  std::set<Id> told;
  for (const Instance shape : data.all({"SHAPE_REPRESENTATION"})) {
    const Instance space = data.follow(shape, "context_of_items");
    const auto is_geometry = [&](Instance item) {
      return data.is(item, "GEOMETRIC_REPRESENTATION_ITEM") && !data.is(item, {"PLACEMENT", "DIRECTION"});
    };
    const auto may_be_length = [&](Instance unit) {
      return data.is(unit, "LENGTH_UNIT") || !data.is_known(unit);
    };
    if (!space || !data.is_known(space) || data.is(space, "PARAMETRIC_REPRESENTATION_CONTEXT") ||
        std::ranges::any_of(data.members(space, "units"), may_be_length) ||
        std::ranges::none_of(data.members(shape, "items"), is_geometry) || !told.insert(space.id()).second)
      continue;
    context.findings.add(
        Check::units, space.index(),
        fmt::format("the geometry of #{} has no length unit, so a reader has to guess its size", shape.id()),
        Severity::warning);
  }
}

}  // namespace

void check_shapes(Context& context) {
  if (!context.schema.find_entity("manifold_solid_brep")) return;
  SchemaFinder schemas;
  DiagnosticList unheard;
  Population data(context.model, &context.schema, schemas, unheard);
  if (context.filter.wants(Check::shells)) check_shells(context, data);
  if (context.filter.wants(Check::orphans)) check_orphans(context, data);
  if (context.filter.wants(Check::units)) check_units(context, data);
}

}  // namespace step::validate
