#include "map/run/path_reader.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace step::map {
namespace {

bool is_serial(std::string_view text) {
  return text.size() > serial_prefix.size() && text.starts_with(serial_prefix) &&
         std::all_of(text.begin() + serial_prefix.size(), text.end(), is_digit);
}

bool satisfies(const Test& test, NodeValue value) {
  if (test.check == Test::Check::exists) return true;
  if (test.check == Test::Check::serial) return is_serial(value.untyped().text());
  if (test.check == Test::Check::loose_text)
    return equal_ignoring_case(trim(value.untyped().text()), trim(test.constants[0].text()));
  return std::any_of(test.constants.begin(), test.constants.end(),
                     [&](NodeValue wanted) { return equivalent(value, wanted); });
}

bool names_an_object(const std::vector<Guard>& guards) {
  return std::any_of(guards.begin(), guards.end(),
                     [](const Guard& guard) { return guard.form == Guard::Form::object; });
}

}  // namespace

struct PathReader::Walk {
  const Path& path;
  const Visitor& visit;
  Purpose purpose;
  bool stopped = false;
};

bool PathReader::each(const Path& path, NodeValue from, const Visitor& visit, Purpose purpose) {
  Walk walk{path, visit, purpose};
  return arrive(walk, 0, from, {}, purpose != Purpose::condition);
}

// `next` is the hop that leads on from `at`, and `by` the link that led to it.
bool PathReader::arrive(Walk& walk, std::size_t next, NodeValue at, Touch by, bool absorbing) {
  const std::vector<Guard>& guards = next == 0 ? walk.path.guards : walk.path.hops[next - 1].guards;
  const bool at_end = next == walk.path.hops.size();
  const std::size_t before = mark();
  if (!passes(guards, at, walk.purpose == Purpose::fill ? Purpose::fill : Purpose::condition)) return false;
  if (trail_ && next > 0) {
    absorbing =
        absorbing && at.is_node() && !names_an_object(guards) && !(at_end && walk.purpose == Purpose::route);
    if (by.what == Touch::What::claim && !absorbing) by.what = Touch::What::member;
    record(by);
    if (absorbing) record({at.node(), no_node, 0, Touch::What::satellite});
  }
  if (!at_end) return keep_if(at.is_node() && leave(walk, next, at.node(), absorbing), before);
  const Take take = walk.visit(at);
  walk.stopped = take == Take::last;
  return keep_if(take != Take::no, before);
}

bool PathReader::leave(Walk& walk, std::size_t next, Node from, bool absorbing) {
  const Hop& hop = walk.path.hops[next];
  const auto link = [&](Node owner, Node member, Touch::What what) {
    return Touch{owner, member,
                 static_cast<std::uint16_t>(graph_.shape(owner).position(hop.attribute).value_or(0)), what};
  };
  bool found = false;
  if (hop.backward) {
    for (const Node user : graph_.users(from, hop.attribute)) {
      if (!graph_.shape(user).is_a(*hop.user)) continue;
      const Touch by = link(user, from, hop.in_aggregate ? Touch::What::claim : Touch::What::value);
      found |= arrive(walk, next + 1, NodeValue::reference(user), by, true);
      if (walk.stopped) break;
    }
    return found;
  }
  const NodeValue value = graph_.get(from, hop.attribute);
  if (!hop.members)
    return value && arrive(walk, next + 1, value, link(from, no_node, Touch::What::value), absorbing);
  if (hop.container && value.type() != hop.container) return false;
  for (const NodeValue member : value.untyped().members()) {
    const Touch by = link(from, member.node(), member.is_node() ? Touch::What::member : Touch::What::value);
    found |= arrive(walk, next + 1, member, by, absorbing);
    if (walk.stopped) break;
  }
  return found;
}

NodeValue PathReader::first(const Path& path, NodeValue from) {
  NodeValue found;
  each(path, from, [&found](NodeValue value) {
    found = value;
    return Take::last;
  });
  return found;
}

bool PathReader::holds(const Condition& condition, NodeValue at, Purpose purpose) {
  return std::any_of(condition.begin(), condition.end(), [&](const Test& test) {
    const std::size_t before = mark();
    const bool found = holds(test, at, purpose);
    keep_if(found && !test.negated, before);
    return found != test.negated;
  });
}

bool PathReader::holds(const Test& test, NodeValue at, Purpose purpose) {
  const Visitor check = [&test](NodeValue value) { return satisfies(test, value) ? Take::last : Take::no; };
  return std::any_of(test.paths.begin(), test.paths.end(), [&](const Path& path) {
    return test.check == Test::Check::path ? reaches_operands(test, path, at, purpose)
                                           : each(path, at, check, purpose);
  });
}

// A path that ends in an aggregate must reach all that the operands do, and any other path one of them.
bool PathReader::reaches_operands(const Test& test, const Path& path, NodeValue at, Purpose purpose) {
  const bool needs_all = !path.hops.empty() && path.hops.back().members;
  bool all = true;
  const auto compare = [&](NodeValue wanted) {
    const bool found = reaches(path, at, wanted, purpose);
    all = all && found;
    return !found ? Take::no : needs_all ? Take::yes : Take::last;
  };
  const std::size_t before = mark();
  bool any = false;
  for (const Path& operand : test.operands) any |= each(operand, at, std::ref(compare), Purpose::condition);
  return keep_if(any && (all || !needs_all), before);
}

bool PathReader::reaches(const Path& path, NodeValue at, NodeValue wanted, Purpose purpose) {
  const Hop* last = path.hops.empty() ? nullptr : &path.hops.back();
  if (!last || !last->members || !wanted.is_node() || !graph_.watches(last->attribute))
    return each(
        path, at, [&wanted](NodeValue value) { return equivalent(value, wanted) ? Take::last : Take::no; },
        purpose);
  // Searching a long aggregate for each of its members would take quadratic time.
  const Path to_owner{path.guards, {path.hops.begin(), path.hops.end() - 1}};
  const auto owns = [&](NodeValue owner) {
    const std::span<const Node> users = graph_.users(wanted.node(), last->attribute);
    if (std::find(users.begin(), users.end(), owner.node()) == users.end()) return Take::no;
    const std::uint16_t position = graph_.shape(owner.node()).position(last->attribute).value();
    record({owner.node(), wanted.node(), position, Touch::What::member});
    return Take::last;
  };
  return passes(last->guards, wanted, purpose) && each(to_owner, at, std::ref(owns), purpose);
}

bool PathReader::passes(std::span<const Guard> guards, NodeValue at, Purpose purpose) {
  const std::size_t before = mark();
  return keep_if(std::all_of(guards.begin(), guards.end(),
                             [&](const Guard& guard) { return passes(guard, at, purpose); }),
                 before);
}

bool PathReader::passes(const Guard& guard, NodeValue at, Purpose purpose) {
  if (guard.form == Guard::Form::condition) return holds(guard.condition, at, purpose);
  if (guard.form == Guard::Form::defined_type)
    return at.is(Kind::typed) ? at.type() == guard.defined_type : !at.is_node();
  if (!at.is_node()) return false;
  if (guard.form == Guard::Form::object) return is_object_(at.node(), *guard.entity);
  const Shape& shape = graph_.shape(at.node());
  const bool exact = shape.leaves.size() == 1 && shape.leaves[0] == guard.entity;
  if (guard.form == Guard::Form::exact_entity ? !exact : !shape.is_a(*guard.entity)) return false;
  touch_entities(at.node(), *guard.entity);
  return true;
}

NodeValue PathReader::read(Node node, std::string_view attribute) {
  const std::vector<Slot>& slots = graph_.shape(node).slots;
  for (std::size_t i = 0; i < slots.size(); ++i) {
    if (!equal_ignoring_case(slots[i].attribute->name, attribute)) continue;
    record({node, no_node, static_cast<std::uint16_t>(i), Touch::What::value});
    return graph_.values(node)[i];
  }
  return {};
}

void PathReader::touch_entities(Node node, const Entity& entity) {
  if (!trail_) return;
  const std::vector<const Entity*>& leaves = graph_.shape(node).leaves;
  for (std::size_t i = 0; i < leaves.size(); ++i)
    if (entity.is_a(*leaves[i])) record({node, no_node, static_cast<std::uint16_t>(i), Touch::What::entity});
}

void PathReader::record(Touch touch) {
  if (trail_) trail_->push_back(touch);
}

bool PathReader::keep_if(bool success, std::size_t mark) {
  if (trail_ && !success) trail_->resize(mark);
  return success;
}

}  // namespace step::map
