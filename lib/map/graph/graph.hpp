#pragma once

#include <unordered_map>
#include <vector>

#include "map/graph/node_value.hpp"
#include "map/graph/shape.hpp"
#include "model/model.hpp"

namespace step::map {

// A value for each node, default-made until it is set. Growing moves the entries.
template <class T>
class NodeMap {
 public:
  explicit NodeMap(T initial = T()) : initial_(initial) {}
  T& operator[](Node node) {
    if (node >= entries_.size()) entries_.resize(node + std::size_t{1}, initial_);
    return entries_[node];
  }

 private:
  T initial_;
  std::vector<T> entries_;
};

// Two nodes, or a node and a small number, as one key.
constexpr std::uint64_t pair_key(std::uint32_t a, std::uint32_t b) { return std::uint64_t{a} << 32 | b; }

// Instances that routes read and write. Those of a Model are decoded only when a route reaches them, so the
// geometry of a CAD file costs next to nothing.
class Graph {
 public:
  // Only references held in the `watched` attributes can be followed backwards.
  Graph(ShapeTable& shapes, std::vector<const Attribute*> watched, const Model* model = nullptr);

  [[nodiscard]] Node size() const { return nodes_.size(); }
  [[nodiscard]] ShapeTable& shapes() const { return shapes_; }
  ValuePool& pool() { return pool_; }
  [[nodiscard]] const Model& model() const { return *model_; }

  // The node of an instance of the model.
  Node node_of(Instance instance);
  // The same, but no_node if nothing has reached the instance.
  [[nodiscard]] Node reached(Index index) const { return node_of_index_[index]; }
  // What references to instances that the model lacks lead to. It has the empty shape.
  static constexpr Node missing = 0;

  // `origin` is the index of the input instance that the node is made for.
  Node add(const Shape& shape, Index origin);
  // A copy that shares what the node refers to.
  Node clone(Node node);
  void add_entity(Node node, const Entity& entity);

  [[nodiscard]] const Shape& shape(Node node) const { return *nodes_[node].shape; }
  [[nodiscard]] Index origin(Node node) const { return nodes_[node].origin; }
  // In the order of the shape's slots.
  std::span<const NodeValue> values(Node node) { return slots(node); }
  // Unset if the node has no such attribute.
  NodeValue get(Node node, const Attribute* attribute);
  // For code that is written for particular entities.
  NodeValue get(Node node, std::string_view attribute);

  // The node must have the attribute. `container` is the defined type around the aggregate, if any.
  void set(Node node, const Attribute* attribute, NodeValue value);
  void append(Node node, const Attribute* attribute, NodeValue member, Keyword container = {});

  [[nodiscard]] bool watches(const Attribute* attribute) const { return watch_number(attribute).has_value(); }
  // Those whose watched `attribute` refers to `used`, in order. A write may invalidate the result.
  [[nodiscard]] std::span<const Node> users(Node used, const Attribute* attribute) const;

 private:
  struct Entry {
    const Shape* shape;
    NodeValue* values;  // null until decoded
    Index origin;
    std::uint32_t used_through = 0;  // bits for the watched attributes, which spare most searches for users
  };

  std::span<NodeValue> slots(Node node);
  void decode(Node node);
  NodeValue decode(Value value);
  void index_users();
  [[nodiscard]] std::optional<std::uint32_t> watch_number(const Attribute* attribute) const;
  void note_user(Node user, const Attribute* attribute, NodeValue value);
  void forget_user(Node user, const Attribute* attribute, NodeValue value);

  ShapeTable& shapes_;
  std::vector<const Attribute*> watched_;
  const Model* model_;
  ValuePool pool_;
  std::vector<Entry> nodes_;
  std::vector<Node> node_of_index_;
  std::pmr::unsynchronized_pool_resource user_memory_;
  std::pmr::unordered_map<std::uint64_t, std::pmr::vector<Node>> users_{&user_memory_};
};

}  // namespace step::map
