#pragma once

#include "map/lift/classifier.hpp"
#include "map/run/convert.hpp"

namespace step::map {

// Until the ARM graph is built, a reference to an object holds this number for its anchor.
constexpr Node object_key(Node anchor, bool inner) { return 2 * anchor + (inner ? 1 : 0); }

// The attribute values of an ARM object.
struct Reading {
  const Entity* misfit = nullptr;  // the leaf that cannot be had, if the object would be invalid
  std::span<NodeValue> values;
  // A single-valued attribute whose route found more instances, each of which makes another object.
  std::size_t repeated = 0;
  std::span<const NodeValue> repeats;
};

// Reads ARM objects out of a MIM graph.
class ObjectReader {
 public:
  // `anchors` are all the nodes that might become objects.
  ObjectReader(Graph& mim, Mapping& mapping, Classifier& classifier, const std::vector<Node>& anchors);

  Reading read(Node anchor, const Plan& plan);

  std::vector<Touch> trail;     // what readings have touched; the caller clears it
  std::vector<Node> consulted;  // anchors whose matches they relied on; likewise

 private:
  bool read_attribute(Node anchor, const AttributePlan& binding, std::size_t position, Reading& reading);
  void read_way(Node anchor, const AttributePlan& binding, const Way& way, bool wants_all);
  bool absorbs_default(Node anchor, const AttributePlan& binding, const Hop& last, NodeValue value);
  bool take(Node anchor, const AttributePlan& binding, const Way& way, NodeValue value);
  bool take_owners(const Way& way, Node satellite, const Type& type);
  NodeValue object_at(Node anchor, const Type& type);
  NodeValue list_at(Node node, const Type& type);
  bool is(Node node, const Entity& entity);

  Graph& mim_;
  Mapping& mapping_;
  Classifier& classifier_;
  const std::vector<Node>& anchors_;
  PathReader reader_;
  PathReader silent_reader_;  // leaves no trail
  ValueConverter converter_;
  std::vector<NodeValue> found_;
  NodeMap<std::size_t> taken_in_;  // the count of attributes read when a route last ended at the node
  std::size_t attributes_read_ = 0;
  std::map<const Way*, std::unordered_map<Node, std::vector<Node>>> via_owners_;
};

}  // namespace step::map
