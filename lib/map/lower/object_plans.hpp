#pragma once

#include "map/routes/mapping.hpp"
#include "map/run/loss_counter.hpp"

namespace step::map {

// Settles which objects of an ARM model are written, and in which form, before any of them is.
class ObjectPlans {
 public:
  ObjectPlans(Graph& arm, Mapping& mapping, LossCounter& counter);

  // In file order; one that was split is followed by its other pieces.
  [[nodiscard]] const std::vector<Node>& objects() const { return objects_; }
  // Null for an object that is not written.
  const Plan* plan(Node object) { return plan_of_[object]; }
  // The object that is written in place of this one: itself, or an equal one of a shared entity.
  [[nodiscard]] Node standing_for(Node object) const {
    return object < standing_for_.size() ? standing_for_[object] : object;
  }

 private:
  const Plan* choose(Node object);
  const Variant* choose(Node object, const Entity& leaf);
  void add_object(Node object);
  void drop_those_that_need_unmapped_objects();
  void drop_those_only_lost_attributes_use();
  void account_for(Node object);

  Graph& arm_;
  Mapping& mapping_;
  LossCounter& counter_;
  PathReader reader_;
  std::vector<Node> objects_;
  NodeMap<const Plan*> plan_of_;
  std::vector<Node> standing_for_;
};

}  // namespace step::map
