#pragma once

#include "map/graph/graph.hpp"
#include "map/routes/path.hpp"

namespace step::map {

// Takes or makes single hops in the graph that is being written. The lowest layer of PathWriter.
class HopWriter {
 public:
  explicit HopWriter(Graph& graph) : graph_(graph) {}

  void mark_anchor(Node node) { roles_[node] = Role::anchor; }
  // Keeps a satellite from being merged with its equals.
  void pin(Node node);
  bool is_anchor(Node node) { return roles_[node] == Role::anchor; }
  bool is_free_satellite(Node node) { return roles_[node] == Role::satellite; }

  // Where the hop leads so far, whatever its guards say.
  std::vector<Node> neighbours(Node from, const Hop& hop);
  // Makes a satellite at the end of the hop; no_node if something else is there.
  Node create(Node from, const Hop& hop);
  // Lets the hop lead to `value`; false if it leads to another.
  bool link(Node from, const Hop& hop, NodeValue value);

 protected:
  Graph& graph_;

 private:
  enum class Role : std::uint8_t { satellite, pinned, anchor };

  NodeMap<Role> roles_;
};

}  // namespace step::map
