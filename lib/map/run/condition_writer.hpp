#pragma once

#include "map/run/convert.hpp"
#include "map/run/hop_writer.hpp"
#include "map/run/path_reader.hpp"

namespace step::map {

// Makes guards and conditions true, by adding entities, satellites and constants. The middle layer of
// PathWriter.
class ConditionWriter : public HopWriter {
 public:
  // What writing can do to the anchors of other objects.
  struct Hooks {
    std::function<Node(Node)> copy;                         // makes another anchor for the same object
    std::function<void(Node, const Attribute&)> displaced;  // a constant took the place of a value
  };

  // `input` is the model that the nodes' origins refer to.
  ConditionWriter(Graph& graph, const Model& input, PathReader::ObjectTest is_object = {}, Hooks hooks = {});

  // Makes the guards true, displacing values if need be.
  void demand(std::span<const Guard> guards, Node anchor);
  // Makes the condition true as far as no value is in the way.
  void fill(const Condition& condition, Node anchor) { make_true(condition, anchor, Mode::fill); }
  PathReader& reader() { return reader_; }

 protected:
  enum class Mode { demand, fill };
  // Only an instance that was made for this path may get an entity that has nothing in common with its own.
  enum class Owner { this_path, another };
  // `clash`: another constant was demanded in the same place.
  enum class Outcome { done, impossible, clash };

  Outcome make_true(std::span<const Guard> guards, Node node, Mode mode, Owner owner);
  // Lets the hop lead to a second anchor of the same object, which is free to take other constants.
  Node replace_by_copy(Node from, const Hop& hop, Node anchor);

 private:
  // The hops of `path` from `next` on are to end at `value`, or anywhere if that is unset.
  struct Goal {
    [[nodiscard]] const Hop& hop() const { return path.hops[next]; }
    [[nodiscard]] Goal rest() const { return {path, next + 1, value, mode}; }

    const Path& path;
    std::size_t next;
    NodeValue value;
    Mode mode;
  };

  Outcome make_true(const Condition& condition, Node node, Mode mode);
  std::vector<NodeValue> values_for(const Test& test, Node node);
  Outcome reach(const Goal& goal, Node from);
  bool can_pass_through(const Goal& goal, Node next);
  Outcome reach_through(const Goal& goal, Node from, Node next);
  bool is_blocked(const Goal& goal, Node from);
  Outcome store(Node from, const Hop& hop, NodeValue value, Mode mode);
  // Says whether the place was demanded before.
  bool note_demand(Node node, const Attribute* attribute);

  const Model& input_;
  PathReader reader_;
  ValueConverter converter_;
  Hooks hooks_;
  // The places that hold a demanded constant, as a chain for each node. The first entry ends all chains.
  struct Demand {
    const Attribute* attribute;
    std::uint32_t earlier;
  };
  std::vector<Demand> demands_{{}};
  NodeMap<std::uint32_t> last_demand_;
  std::map<std::pair<Node, const Hop*>, Node> copies_;
};

}  // namespace step::map
