#pragma once

#include <deque>

#include "map/lift/object_reader.hpp"

namespace step::map {

// An ARM object that can be had, with the part of the trail that reading it left.
struct FoundObject {
  const Plan* plan = nullptr;
  Reading reading;
  std::size_t trail_begin = 0;
  std::size_t trail_end = 0;
};

// Finds what every instance of a MIM graph becomes. When one cannot be what it matched, it falls back on its
// next match, and those that relied on it are read again.
class ObjectFinder {
 public:
  ObjectFinder(Graph& mim, Mapping& mapping);

  // The instances that match anything, in file order.
  [[nodiscard]] const std::vector<Node>& anchors() const { return anchors_; }
  // By object_key; it has no plan if there is no such object. Valid after `settle`.
  const FoundObject& found(Node key) { return found_[found_at_[key]]; }
  [[nodiscard]] std::span<const Touch> trail(const FoundObject& object) const;

  void settle();
  void rule_out(Node anchor, const Entity& entity);

 private:
  struct Dependent {
    Node anchor;
    std::uint32_t next;
  };

  void read(Node anchor);
  bool read(Node anchor, const Plan* plan, bool inner);
  void enqueue(Node anchor);

  std::vector<Node> anchors_;
  Classifier classifier_;
  ObjectReader reader_;
  std::deque<FoundObject> found_{FoundObject()};
  NodeMap<std::uint32_t> found_at_;
  std::deque<Node> queue_;
  NodeMap<char> queued_;
  NodeMap<std::uint32_t> first_dependent_;  // each starts a list in `dependents_`; 0 ends one
  std::vector<Dependent> dependents_{Dependent()};
};

}  // namespace step::map
