#pragma once

#include <functional>

#include "model/graph.hpp"
#include "product/shapes.hpp"
#include "product/structure.hpp"

namespace step::product {

// What tells one use of a part from another, such as R1 or V-101: the reference designator, or else a name,
// description or id of the usage that is more than an exporter's stock phrase, a serial number or the name of
// the part. May be empty.
std::string designator_of(Population& data, Instance usage);
// A usage itself, or those from the top down by which it names one occurrence deep in an assembly.
std::vector<Instance> usages_along(Population& data, Instance usage);

// Those of the usages along it, with slashes between them; empty unless one has a designator.
std::string full_designator_of(Population& data, Instance usage);

// One use of a part in the assembly directly above it.
struct Component {
  Instance usage;  // or the mapped item, in a file without usages
  Instance view;   // of the part
  NodeIndex node = 0;
  std::optional<Transform> placement;  // in the assembly; nothing where the file does not say
  Instance placed_by;                  // the relationship or the mapped item that says so
  Instance whole{};                    // the view of the assembly
};

// The components that lead from a root down to an occurrence; empty for the root.
using ComponentPath = std::span<const Component* const>;

struct Occurrence {
  NodeIndex root = 0;
  NodeIndex node = 0;
  Instance view;
  ComponentPath path;     // valid during the visit
  Transform transform;    // into the frame of the root; a component without a placement is not moved
  bool is_placed = true;  // whether each component of the path has a placement
};

struct WalkLimits {
  std::size_t depth = any_depth;
  std::size_t occurrences = 20'000'000;
  bool warns_of_cycles = true;
};

// Where the components of assemblies lie.
class Placements {
 public:
  Placements(const Structure& structure, Shapes& shapes);

  // The assemblies and single parts that are part of nothing else, and one view of each cycle that is.
  [[nodiscard]] std::vector<NodeIndex> roots() const;
  // In the order of the tree, without substitutes. The result stays where it is.
  const std::vector<Component>& components_of(NodeIndex assembly);
  // From now on, a component whose context_dependent_shape_representation passes the test gets
  // no placement, which saves reading it.
  void pass_over(std::function<bool(Instance)> test) { passes_over_ = std::move(test); }
  // The placement of a usage in its assembly.
  std::optional<Transform> of(Instance usage);

  // Visits each root and each occurrence below it, depth first, and what lies below one only if `visit`
  // returns true. A component that would lie within itself is left out. Throws before the first visit if
  // there are more occurrences than the limit: 30 levels of two make a billion.
  void walk(std::span<const NodeIndex> roots, const std::function<bool(const Occurrence&)>& visit,
            const WalkLimits& limits = {});

 private:
  struct Assembly;

  void place_by_relationship(Assembly& assembly, Component& component);
  void place_by_mapped_item(Assembly& assembly, Component& component);
  void count_occurrences(std::span<const NodeIndex> roots, const WalkLimits& limits);

  const Structure& structure_;
  Shapes& shapes_;
  Population& data_;
  std::vector<std::optional<std::vector<Component>>> components_;  // by node
  std::unordered_map<Id, const Component*> by_usage_;
  std::set<Id> reported_cycles_;
  std::function<bool(Instance)> passes_over_;
};

}  // namespace step::product
