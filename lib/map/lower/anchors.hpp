#pragma once

#include "map/lower/object_plans.hpp"

namespace step::map {

// An ARM object whose routes are to be written from a MIM instance.
struct Job {
  Node object;
  Node anchor;
  const Plan* plan;
  bool is_inner;  // the anchor is that of the object's owner
};

// Makes the anchor of each object, and says where references to it arrive.
class Anchors {
 public:
  Anchors(Graph& arm, Graph& mim, ObjectPlans& plans);

  // More are added when an object needs another anchor.
  [[nodiscard]] const std::vector<Job>& jobs() const { return jobs_; }
  // Where a reference to `object`, from an attribute of that ARM type, arrives; no_node if it is not written.
  Node of(Node object, const Type& type);
  // The object that a SELF route merges into this one, or no_node.
  Node inner_of(Node object);
  // Of an object that is written.
  const Plan& plan_of(Node object) { return *plans_.plan(plans_.standing_for(object)); }
  // The job of the object that the anchor was made for; null for a satellite.
  const Job* job_at(Node anchor) { return first_job_[anchor] == none ? nullptr : &jobs_[first_job_[anchor]]; }
  bool is(Node anchor, const Entity& entity);
  // Another anchor for the same object, with the same entities.
  Node copy(Node anchor);

 private:
  static constexpr std::size_t none = SIZE_MAX;

  Node add(Node object);

  Graph& arm_;
  Graph& mim_;
  ObjectPlans& plans_;
  std::vector<Job> jobs_;
  NodeMap<Node> own_anchor_{no_node};     // by object
  NodeMap<Node> shared_anchor_{no_node};  // by object: that of its first owner
  NodeMap<std::size_t> first_job_{none};  // by anchor
};

}  // namespace step::map
