#include "map/run/condition_writer.hpp"

#include <algorithm>

namespace step::map {
namespace {

bool can_be_created(const Hop& hop) {
  return !hop.has_guard(Guard::Form::object) && !hop.has_guard(Guard::Form::exact_entity);
}

// Such a test is written even where it holds, so that a later demand for another constant is seen to clash.
bool fixes_one_place(const Condition& condition) {
  const Test& test = condition[0];
  if (condition.size() > 1 || test.negated || test.paths.size() != 1 || test.constants.size() != 1)
    return false;
  const std::vector<Hop>& hops = test.paths[0].hops;
  return test.check == Test::Check::constant &&
         std::none_of(hops.begin(), hops.end(), [](const Hop& hop) { return hop.is_plural(); });
}

}  // namespace

ConditionWriter::ConditionWriter(Graph& graph, const Model& input, PathReader::ObjectTest is_object,
                                 Hooks hooks)
    : HopWriter(graph),
      input_(input),
      reader_(graph, std::move(is_object)),
      converter_(graph.pool()),
      hooks_(std::move(hooks)) {}

void ConditionWriter::demand(std::span<const Guard> guards, Node anchor) {
  for (const Guard& guard : guards) make_true({&guard, 1}, anchor, Mode::demand, Owner::this_path);
}

ConditionWriter::Outcome ConditionWriter::make_true(std::span<const Guard> guards, Node node, Mode mode,
                                                    Owner owner) {
  for (const Guard& guard : guards) {
    if (guard.form == Guard::Form::condition) {
      if (const Outcome outcome = make_true(guard.condition, node, mode); outcome != Outcome::done)
        return outcome;
    } else if (!reader_.passes(guard, NodeValue::reference(node))) {
      if (guard.form != Guard::Form::entity) return Outcome::impossible;
      if (owner == Owner::another && !graph_.shape(node).has_ancestor_of(graph_.shapes().of(*guard.entity)))
        return Outcome::impossible;
      graph_.add_entity(node, *guard.entity);
    }
  }
  return Outcome::done;
}

// Of several tests, paths or constants, the first is the one that is written.
ConditionWriter::Outcome ConditionWriter::make_true(const Condition& condition, Node node, Mode mode) {
  const NodeValue at = NodeValue::reference(node);
  if ((mode == Mode::fill || !fixes_one_place(condition)) && reader_.holds(condition, at))
    return Outcome::done;
  const Test& test = condition[0];
  if (test.negated || test.paths.empty()) return Outcome::impossible;
  const Path& path = test.paths[0];
  Outcome outcome = make_true(path.guards, node, mode, Owner::this_path);
  if (outcome != Outcome::done) return outcome;
  outcome = Outcome::impossible;
  for (const NodeValue value : values_for(test, node)) outcome = reach({path, 0, value, mode}, node);
  return outcome;
}

std::vector<NodeValue> ConditionWriter::values_for(const Test& test, Node node) {
  if (test.check == Test::Check::exists) return {NodeValue()};
  if (test.check == Test::Check::serial) {
    const std::string text = std::string(serial_prefix) + std::to_string(input_[graph_.origin(node)].id());
    return {graph_.pool().copy(Kind::string, text)};
  }
  if (test.check != Test::Check::path) return {test.constants[0]};
  const bool takes_all = !test.paths[0].hops.empty() && test.paths[0].hops.back().members;
  std::vector<NodeValue> values;
  for (const Path& operand : test.operands) {
    reader_.each(operand, NodeValue::reference(node), [&](NodeValue value) {
      if (takes_all || values.empty()) values.push_back(value);
      return takes_all ? PathReader::Take::yes : PathReader::Take::last;
    });
  }
  return values;
}

// Through an instance that is there if one serves, and otherwise through a new one.
ConditionWriter::Outcome ConditionWriter::reach(const Goal& goal, Node from) {
  const std::vector<Hop>& hops = goal.path.hops;
  if (goal.next == hops.size()) return Outcome::done;
  const Hop& hop = hops[goal.next];
  if (goal.next + 1 == hops.size() && goal.value) return store(from, hop, goal.value, goal.mode);
  for (const Node known : neighbours(from, hop)) {
    if (!hop.is_plural()) return reach_through(goal, from, known);
    if (!can_pass_through(goal, known)) continue;
    if (const Outcome outcome = reach_through(goal, from, known); outcome != Outcome::clash) return outcome;
  }
  if (!std::all_of(hops.begin() + goal.next, hops.end(), can_be_created)) return Outcome::impossible;
  const Node made = create(from, hop);
  return made == no_node ? Outcome::impossible : reach_through(goal, from, made);
}

// Of the many instances that a plural hop may lead to, only one that fits as it is will do.
bool ConditionWriter::can_pass_through(const Goal& goal, Node next) {
  const bool belongs_to_another = goal.mode == Mode::demand && is_anchor(next);
  return !belongs_to_another && reader_.passes(goal.hop().guards, NodeValue::reference(next)) &&
         !(goal.hop().in_aggregate && is_blocked(goal.rest(), next));
}

ConditionWriter::Outcome ConditionWriter::reach_through(const Goal& goal, Node from, Node next) {
  const Hop& hop = goal.hop();
  const auto go_on = [&](Node node) {
    const Outcome outcome = make_true(hop.guards, node, goal.mode, Owner::another);
    return outcome == Outcome::done ? reach(goal.rest(), node) : outcome;
  };
  const Outcome outcome = go_on(next);
  if (outcome != Outcome::clash || hop.backward || !is_anchor(next)) return outcome;
  return go_on(replace_by_copy(from, hop, next));
}

// Whether the rest of the path leads to a value that is set already.
bool ConditionWriter::is_blocked(const Goal& goal, Node from) {
  NodeValue at = NodeValue::reference(from);
  for (std::size_t i = goal.next; i < goal.path.hops.size(); ++i) {
    if (!at.is_node() || goal.path.hops[i].is_plural()) return false;
    at = graph_.get(at.node(), goal.path.hops[i].attribute);
  }
  return static_cast<bool>(at);
}

ConditionWriter::Outcome ConditionWriter::store(Node from, const Hop& hop, NodeValue value, Mode mode) {
  value = converter_.convert(value, *hop.type, named_type(hop));
  if (!value || (hop.backward && !value.is_node())) return Outcome::impossible;
  const bool fixed = mode == Mode::demand && !hop.is_plural();
  const bool demanded_before = fixed && note_demand(from, hop.attribute);
  if (link(from, hop, value)) return Outcome::done;
  if (!fixed || !graph_.shape(from).position(hop.attribute)) return Outcome::impossible;
  if (demanded_before) return Outcome::clash;
  if (hooks_.displaced) hooks_.displaced(from, *hop.attribute);
  graph_.set(from, hop.attribute, value);
  return Outcome::done;
}

bool ConditionWriter::note_demand(Node node, const Attribute* attribute) {
  for (std::uint32_t i = last_demand_[node]; i != 0; i = demands_[i].earlier)
    if (demands_[i].attribute == attribute) return true;
  demands_.push_back({attribute, last_demand_[node]});
  last_demand_[node] = demands_.size() - 1;
  return false;
}

Node ConditionWriter::replace_by_copy(Node from, const Hop& hop, Node anchor) {
  if (!hooks_.copy) return anchor;
  Node& copy = copies_.try_emplace({anchor, &hop}, no_node).first->second;
  if (copy == no_node) copy = hooks_.copy(anchor);
  const NodeValue held = graph_.get(from, hop.attribute);
  graph_.set(from, hop.attribute,
             graph_.pool().relink(held, [&](Node node) { return node == anchor ? copy : node; }));
  return copy;
}

}  // namespace step::map
