#include "map/run/path_writer.hpp"

#include <algorithm>

#include "map/graph/defaults.hpp"

namespace step::map {
namespace {

bool has_guard(const Hop& hop, Guard::Form form) {
  return std::any_of(hop.guards.begin(), hop.guards.end(),
                     [&](const Guard& guard) { return guard.form == form; });
}

bool can_be_created(const Hop& hop) {
  return !has_guard(hop, Guard::Form::object) && !has_guard(hop, Guard::Form::exact_entity);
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

PathWriter::PathWriter(Graph& graph, const Model& input, PathReader::ObjectTest is_object, Hooks hooks)
    : graph_(graph),
      input_(input),
      reader_(graph, std::move(is_object)),
      converter_(graph.pool()),
      hooks_(std::move(hooks)) {}

void PathWriter::pin(Node node) {
  if (roles_[node] == Role::satellite) roles_[node] = Role::pinned;
}

bool PathWriter::put(const Path& path, Node anchor, NodeValue value, bool branch) {
  demand(path.guards, anchor);
  // A path that ends backwards, at an instance whose attribute is set, must pass through that attribute's
  // value.
  std::size_t length = path.hops.size();
  for (; length > 1 && path.hops[length - 1].backward; --length) {
    const NodeValue held = graph_.get(value.node(), path.hops[length - 1].attribute).untyped();
    if (!held.is_node() && held.members().empty()) break;
    value = held.is_node() ? held : held.members()[0];
  }
  std::size_t fork = length;
  for (std::size_t i = 0; branch && i < length; ++i)
    if (path.hops[i].is_plural()) fork = i;
  Node at = anchor;
  for (std::size_t i = 0; i + 1 < length && at != no_node; ++i) at = descend(at, path.hops[i], i == fork);
  const Hop& last = path.hops[length - 1];
  if (at == no_node || !link(at, last, value)) return false;
  if (value.is_node() && has_guard(last, Guard::Form::condition))
    postponed_.push_back({at, &last, value.node()});
  return true;
}

Node PathWriter::descend(Node from, const Hop& hop, bool fresh) {
  if (!fresh) {
    for (const Node known : neighbours(from, hop)) {
      if (!hop.is_plural())
        return enforce(hop.guards, known, Mode::demand, false) == Outcome::done ? known : no_node;
      if (roles_[known] != Role::anchor && reader_.passes(hop.guards, NodeValue::reference(known)))
        return known;
    }
  }
  const Node made = create(from, hop);
  if (made != no_node) enforce(hop.guards, made, Mode::demand, true);
  return made;
}

std::vector<Node> PathWriter::neighbours(Node from, const Hop& hop) {
  std::vector<Node> found;
  if (!hop.backward) {
    graph_.get(from, hop.attribute).for_each_node([&](Node node) { found.push_back(node); });
    return found;
  }
  for (const Node user : graph_.users(from, hop.attribute))
    if (graph_.shape(user).is_a(*hop.user)) found.push_back(user);
  return found;
}

Node PathWriter::create(Node from, const Hop& hop) {
  std::vector<const Entity*> entities;
  if (hop.backward) entities.push_back(hop.user);
  if (!hop.backward && hop.type->base().kind == TypeKind::entity) entities.push_back(hop.type->base().entity);
  for (const Guard& guard : hop.guards)
    if (guard.form == Guard::Form::entity || guard.form == Guard::Form::exact_entity)
      entities.push_back(guard.entity);
  if (entities.empty()) entities.push_back(first_entity(*hop.type));
  if (!entities[0]) return no_node;
  const Shape* shape =
      entities.size() == 1 ? &graph_.shapes().of(*entities[0]) : &graph_.shapes().of(entities);
  if (shape->leaves.size() == 1) shape = &graph_.shapes().of(concrete(*shape->leaves[0]));
  const Node made = graph_.add(*shape, graph_.origin(from));
  // A satellite that has satellites of its own says more than its values do.
  if (hop.backward) pin(from);
  return link(from, hop, NodeValue::reference(made)) ? made : no_node;
}

bool PathWriter::link(Node from, const Hop& hop, NodeValue value) {
  const Node owner = hop.backward ? value.node() : from;
  if (hop.backward) value = NodeValue::reference(from);
  if (!graph_.shape(owner).position(hop.attribute)) return false;
  if (hop.members || (hop.backward && hop.in_aggregate)) {
    graph_.append(owner, hop.attribute, value, hop.container);
    return true;
  }
  if (const NodeValue held = graph_.get(owner, hop.attribute)) return equivalent(held, value);
  graph_.set(owner, hop.attribute, value);
  return true;
}

void PathWriter::demand_postponed() {
  // Copying an anchor can postpone more.
  for (std::size_t i = 0; i < postponed_.size(); ++i) {
    const Postponed item = postponed_[i];
    if (enforce(item.hop->guards, item.value, Mode::demand, false) != Outcome::clash || item.hop->backward)
      continue;
    enforce(item.hop->guards, replace_by_copy(item.owner, *item.hop, item.value), Mode::demand, false);
  }
  postponed_.clear();
}

void PathWriter::demand(std::span<const Guard> guards, Node anchor) {
  for (const Guard& guard : guards) enforce({&guard, 1}, anchor, Mode::demand, true);
}

void PathWriter::fill(const Condition& condition, Node anchor) { enforce(condition, anchor, Mode::fill); }

// Only an instance that `is_own` may get an entity that has nothing in common with those it has.
PathWriter::Outcome PathWriter::enforce(std::span<const Guard> guards, Node node, Mode mode, bool is_own) {
  for (const Guard& guard : guards) {
    if (guard.form == Guard::Form::condition) {
      if (const Outcome outcome = enforce(guard.condition, node, mode); outcome != Outcome::done)
        return outcome;
    } else if (!reader_.passes(guard, NodeValue::reference(node))) {
      if (guard.form != Guard::Form::entity) return Outcome::impossible;
      if (!is_own && !graph_.shape(node).has_ancestor_of(graph_.shapes().of(*guard.entity)))
        return Outcome::impossible;
      graph_.add_entity(node, *guard.entity);
    }
  }
  return Outcome::done;
}

PathWriter::Outcome PathWriter::enforce(const Condition& condition, Node node, Mode mode) {
  const NodeValue at = NodeValue::reference(node);
  if ((mode == Mode::fill || !fixes_one_place(condition)) && reader_.holds(condition, at))
    return Outcome::done;
  const Test& test = condition[0];
  if (test.negated || test.paths.empty()) return Outcome::impossible;
  const Path& path = test.paths[0];
  Outcome outcome = enforce(path.guards, node, mode, true);
  if (outcome != Outcome::done) return outcome;
  outcome = Outcome::impossible;
  for (const NodeValue value : values_for(test, node)) outcome = reach({path, 0, value, mode}, node);
  return outcome;
}

std::vector<NodeValue> PathWriter::values_for(const Test& test, Node node) {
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

PathWriter::Outcome PathWriter::reach(const Goal& goal, Node from) {
  const std::vector<Hop>& hops = goal.path.hops;
  if (goal.next == hops.size()) return Outcome::done;
  const Hop& hop = hops[goal.next];
  if (goal.next + 1 == hops.size() && goal.value) return store(from, hop, goal.value, goal.mode);
  for (const Node known : neighbours(from, hop)) {
    if (!hop.is_plural()) return reach_through(goal, from, known);
    const bool belongs_to_another = goal.mode == Mode::demand && roles_[known] == Role::anchor;
    if (belongs_to_another || !reader_.passes(hop.guards, NodeValue::reference(known))) continue;
    if (hop.in_aggregate && is_blocked({goal.path, goal.next + 1, goal.value, goal.mode}, known)) continue;
    if (const Outcome outcome = reach_through(goal, from, known); outcome != Outcome::clash) return outcome;
  }
  if (!std::all_of(hops.begin() + goal.next, hops.end(), can_be_created)) return Outcome::impossible;
  const Node made = create(from, hop);
  return made == no_node ? Outcome::impossible : reach_through(goal, from, made);
}

PathWriter::Outcome PathWriter::reach_through(const Goal& goal, Node from, Node next) {
  const Hop& hop = goal.path.hops[goal.next];
  const auto go_on = [&](Node node) {
    const Outcome outcome = enforce(hop.guards, node, goal.mode, false);
    return outcome == Outcome::done ? reach({goal.path, goal.next + 1, goal.value, goal.mode}, node)
                                    : outcome;
  };
  const Outcome outcome = go_on(next);
  if (outcome != Outcome::clash || hop.backward || roles_[next] != Role::anchor) return outcome;
  return go_on(replace_by_copy(from, hop, next));
}

// Whether the rest of the path leads to a value that is set already.
bool PathWriter::is_blocked(const Goal& goal, Node from) {
  NodeValue at = NodeValue::reference(from);
  for (std::size_t i = goal.next; i < goal.path.hops.size(); ++i) {
    if (!at.is_node() || goal.path.hops[i].is_plural()) return false;
    at = graph_.get(at.node(), goal.path.hops[i].attribute);
  }
  return static_cast<bool>(at);
}

PathWriter::Outcome PathWriter::store(Node from, const Hop& hop, NodeValue value, Mode mode) {
  value = converter_.convert(value, *hop.type, named_type(hop));
  if (!value || (hop.backward && !value.is_node())) return Outcome::impossible;
  const bool fixed = mode == Mode::demand && !hop.is_plural();
  const bool demanded_before = fixed && !demanded_.emplace(from, hop.attribute).second;
  if (link(from, hop, value)) return Outcome::done;
  if (!fixed || !graph_.shape(from).position(hop.attribute)) return Outcome::impossible;
  if (demanded_before) return Outcome::clash;
  if (hooks_.displaced) hooks_.displaced(from, *hop.attribute);
  graph_.set(from, hop.attribute, value);
  return Outcome::done;
}

Node PathWriter::replace_by_copy(Node from, const Hop& hop, Node anchor) {
  if (!hooks_.copy) return anchor;
  Node& copy = copies_.try_emplace({anchor, &hop}, no_node).first->second;
  if (copy == no_node) copy = hooks_.copy(anchor);
  const NodeValue held = graph_.get(from, hop.attribute);
  graph_.set(from, hop.attribute,
             graph_.pool().relink(held, [&](Node node) { return node == anchor ? copy : node; }));
  return copy;
}

}  // namespace step::map
