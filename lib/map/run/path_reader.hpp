#pragma once

#include <functional>

#include "map/graph/graph.hpp"
#include "map/routes/path.hpp"

namespace step::map {

// A piece of an instance that a successful path made use of.
struct Touch {
  enum class What : std::uint8_t {
    value,      // all of a slot
    member,     // `member`, in the aggregate of a slot
    claim,      // the same, where a satellite was entered backwards from `member`
    entity,     // a leaf of the shape
    satellite,  // the instance is there for the sake of the path's anchor
  };

  Node node = no_node;
  Node member = no_node;
  std::uint16_t position = 0;
  What what = What::value;
};

// Follows bound paths through a graph.
class PathReader {
 public:
  // Which of the instances on the way are satellites; see "Choosing the ARM entity" in stepkit-mapping(5).
  enum class Purpose { route, condition, fill };
  enum class Take { no, yes, last };
  using Visitor = std::function<Take(NodeValue)>;
  // Whether a node is the anchor of an object of an ARM entity.
  using ObjectTest = std::function<bool(Node, const Entity&)>;

  // With a `trail`, what successful paths touch is appended to it.
  explicit PathReader(Graph& graph, ObjectTest is_object = {}, std::vector<Touch>* trail = nullptr)
      : graph_(graph), is_object_(std::move(is_object)), trail_(trail) {}

  // Offers each value that the path reaches, and returns whether any was taken.
  bool each(const Path& path, NodeValue from, const Visitor& visit, Purpose purpose = Purpose::route);
  NodeValue first(const Path& path, NodeValue from);
  bool holds(const Condition& condition, NodeValue at, Purpose purpose = Purpose::condition);
  bool passes(const Guard& guard, NodeValue at, Purpose purpose = Purpose::condition);
  bool passes(std::span<const Guard> guards, NodeValue at, Purpose purpose = Purpose::condition);

  // For code that reads by itself.
  NodeValue read(Node node, std::string_view attribute);
  void touch_entities(Node node, const Entity& entity);

 private:
  struct Walk;

  bool arrive(Walk& walk, std::size_t next, NodeValue at, Touch by, bool absorbing);
  bool leave(Walk& walk, std::size_t next, Node from, bool absorbing);
  bool holds(const Test& test, NodeValue at, Purpose purpose);
  bool reaches(const Path& path, NodeValue at, NodeValue wanted, Purpose purpose);
  bool reaches_operands(const Test& test, const Path& path, NodeValue at, Purpose purpose);
  void record(Touch touch);
  [[nodiscard]] std::size_t mark() const { return trail_ ? trail_->size() : 0; }
  // Forgets what was touched since `mark` unless `success` is set, and returns that.
  bool keep_if(bool success, std::size_t mark);

  Graph& graph_;
  ObjectTest is_object_;
  std::vector<Touch>* trail_;
};

}  // namespace step::map
