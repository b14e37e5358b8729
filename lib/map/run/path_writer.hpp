#pragma once

#include <map>
#include <set>

#include "map/run/convert.hpp"
#include "map/run/path_reader.hpp"

namespace step::map {

// Writes along bound paths, and makes the satellites on the way.
class PathWriter {
 public:
  // What writing can do to the anchors of other objects.
  struct Hooks {
    std::function<Node(Node)> copy;                         // makes another anchor for the same object
    std::function<void(Node, const Attribute&)> displaced;  // a constant took the place of a value
  };

  // `input` is the model that the nodes' origins refer to.
  PathWriter(Graph& graph, const Model& input, PathReader::ObjectTest is_object = {}, Hooks hooks = {});

  void mark_anchor(Node node) { roles_[node] = Role::anchor; }
  // Keeps a satellite from being merged with its equals.
  void pin(Node node);
  [[nodiscard]] bool is_free_satellite(Node node) { return roles_[node] == Role::satellite; }

  // Stores a value, already of the right type, at the end of a path. With `branch`, the last plural step
  // leads somewhere new, as each member of an aggregate needs. Returns false if another value is in the way.
  bool put(const Path& path, Node anchor, NodeValue value, bool branch);
  // Makes the conditions on the values that `put` stored true. Call it once all attributes are written.
  void demand_postponed();
  // Makes the guards true, displacing values if need be.
  void demand(std::span<const Guard> guards, Node anchor);
  // Makes the condition true as far as no value is in the way.
  void fill(const Condition& condition, Node anchor);

  PathReader& reader() { return reader_; }

 private:
  enum class Role : std::uint8_t { satellite, pinned, anchor };
  enum class Mode { demand, fill };
  // `clash`: another constant was demanded in the same place.
  enum class Outcome { done, impossible, clash };
  // The hops of `path` from `next` on are to end at `value`, or anywhere if that is unset.
  struct Goal {
    const Path& path;
    std::size_t next;
    NodeValue value;
    Mode mode;
  };
  struct Postponed {
    Node owner;
    const Hop* hop;
    Node value;
  };

  std::vector<Node> neighbours(Node from, const Hop& hop);
  Node create(Node from, const Hop& hop);
  bool link(Node from, const Hop& hop, NodeValue value);
  Node descend(Node from, const Hop& hop, bool fresh);

  Outcome enforce(std::span<const Guard> guards, Node node, Mode mode, bool is_own);
  Outcome enforce(const Condition& condition, Node node, Mode mode);
  std::vector<NodeValue> values_for(const Test& test, Node node);
  Outcome reach(const Goal& goal, Node from);
  Outcome reach_through(const Goal& goal, Node from, Node next);
  bool is_blocked(const Goal& goal, Node from);
  Outcome store(Node from, const Hop& hop, NodeValue value, Mode mode);
  Node replace_by_copy(Node from, const Hop& hop, Node anchor);

  Graph& graph_;
  const Model& input_;
  PathReader reader_;
  ValueConverter converter_;
  Hooks hooks_;
  NodeMap<Role> roles_;
  std::vector<Postponed> postponed_;
  std::set<std::pair<Node, const Attribute*>> demanded_;
  std::map<std::pair<Node, const Hop*>, Node> copies_;
};

}  // namespace step::map
