#include <fmt/format.h>

#include <algorithm>

#include "map/graph/share.hpp"
#include "map/lift/kept_objects.hpp"
#include "map/run/distinct.hpp"
#include "map/run/finish.hpp"
#include "validate/validate.hpp"

namespace step::map {
namespace {

// Each round takes at least one step down from every object that was found invalid.
constexpr int most_rounds = 32;

// One attempt at the ARM model, from the objects that the finder has at present.
class LiftAttempt {
 public:
  LiftAttempt(Graph& mim, Mapping& mapping, ObjectFinder& finder)
      : mim_(mim),
        finder_(finder),
        kept_objects_(mim, mapping, finder),
        arm_(mapping.arm(), mapping.watched_in_arm()),
        writer_(arm_, mim.model()),
        node_of_key_(no_node) {
    for (const Node anchor : finder.anchors())
      if (kept_objects_.is_kept(anchor)) add_objects(anchor);
    std::vector<FillJob> jobs;
    for (Node node = 1; node < objects_.size(); ++node) {
      set_values(node);
      make_distinct(node);
      if (!plan_of(node).arm_fills.empty()) jobs.push_back({node, &plan_of(node).arm_fills});
    }
    apply_fills(writer_, jobs);
    emitted_ = finish(
        arm_, writer_, {}, objects_.size(), [this](Node node) { return is_shared(node); }, mim.model());
  }

  [[nodiscard]] const Model& model() const { return emitted_.model; }

  // Takes the entity that is at fault from the object of each of these instances, or that they were made for.
  void reject(const std::unordered_set<Id>& faulty) {
    std::vector<std::pair<Node, const Entity*>> verdicts;
    for (Node node = 1; node < arm_.size(); ++node) {
      if (!faulty.contains(emitted_.ids[node])) continue;
      const Node key =
          node < objects_.size() ? objects_[node].key : object_key(mim_.reached(arm_.origin(node)), false);
      verdicts.emplace_back(key / 2, finder_.found(key).plan->variants.back()->entity);
    }
    for (const auto& [anchor, entity] : verdicts) finder_.rule_out(anchor, *entity);
  }

  Result take() {
    std::vector<Origin> origins = origins_of(arm_, emitted_, mim_.model());
    return {
        std::move(emitted_.model), &arm_.shapes().schema(), kept_objects_.losses(), std::move(origins), {}};
  }

 private:
  struct Object {
    Node key = no_node;
    NodeValue repeat;  // the value of the repeated attribute, if it is not the first
  };

  const Plan& plan_of(Node node) { return *finder_.found(objects_[node].key).plan; }

  void add_objects(Node anchor) {
    for (const bool inner : {false, true}) {
      const Node key = object_key(anchor, inner);
      const FoundObject& found = finder_.found(key);
      if (!found.plan) continue;
      const Reading& reading = found.reading;
      for (std::size_t i = 0; i <= reading.repeats.size(); ++i) {
        const NodeValue repeat = i == 0 ? NodeValue() : reading.repeats[i - 1];
        if (!reading.repeats.empty() &&
            is_claimed(anchor, i == 0 ? reading.values[reading.repeated] : repeat))
          continue;
        const Node node = arm_.add(*found.plan->arm, mim_.origin(anchor));
        writer_.mark_anchor(node);
        objects_.push_back({key, repeat});
        if (node_of_key_[key] == no_node) node_of_key_[key] = node;
      }
    }
  }

  bool is_claimed(Node anchor, NodeValue value) {
    return value.is_node() && kept_objects_.is_claimed(anchor, value.node() / 2);
  }

  void set_values(Node node) {
    const Object& object = objects_[node];
    const FoundObject& found = finder_.found(object.key);
    for (std::size_t i = 0; i < found.reading.values.size(); ++i) {
      NodeValue value =
          object.repeat && i == found.reading.repeated ? object.repeat : found.reading.values[i];
      const auto claimed = [&](NodeValue member) { return is_claimed(object.key / 2, member); };
      if (std::any_of(value.members().begin(), value.members().end(), claimed)) {
        std::vector<NodeValue> members(value.members().begin(), value.members().end());
        std::erase_if(members, claimed);
        value = arm_.pool().list(members);
      }
      if (value)
        arm_.set(node, found.plan->arm->slots[i].attribute,
                 arm_.pool().relink(value, [&](Node key) { return node_of_key_[key]; }));
    }
  }

  void make_distinct(Node node) {
    if (labels_.rename_repeat(arm_, node, plan_of(node), mim_.model()[arm_.origin(node)].id()))
      kept_objects_.lose(objects_[node].key / 2, plan_of(node).distinct[0]->name);
  }

  // Writing copies the value of a SELF route for each owner. The copies are one object again, unless they are
  // of their owner's family: then a reference to one could as well mean the owner.
  bool is_shared(Node node) {
    const Node key = objects_[node].key;
    const Plan& plan = plan_of(node);
    return (plan.shared && !has_placeholder(arm_, node)) ||
           (key % 2 == 1 && !plan.arm->has_ancestor_of(*finder_.found(key - 1).plan->arm));
  }

  Graph& mim_;
  ObjectFinder& finder_;
  KeptObjects kept_objects_;
  Graph arm_;
  PathWriter writer_;
  std::vector<Object> objects_{Object()};  // by node
  NodeMap<Node> node_of_key_;
  DistinctLabels labels_;
  Emitted emitted_;
};

}  // namespace

Result lift(const Model& mim, Mapping& mapping) {
  Graph graph(mapping.mim(), mapping.watched_in_mim(), &mim);
  ObjectFinder finder(graph, mapping);
  for (int round = 1;; ++round) {
    finder.settle();
    LiftAttempt attempt(graph, mapping, finder);
    std::vector<validate::Problem> faults = validate::errors_of(attempt.model(), mapping.arm().schema());
    std::unordered_set<Id> faulty;
    for (const validate::Problem& fault : faults)
      if (fault.id) faulty.insert(*fault.id);
    if (!faulty.empty() && round < most_rounds) {
      attempt.reject(faulty);
      continue;
    }
    Result result = attempt.take();
    for (validate::Problem& fault : faults) result.doubts.push_back(std::move(fault.message));
    return result;
  }
}

}  // namespace step::map
