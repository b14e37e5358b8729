#include "map/lower/object_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace step::map {

ObjectWriter::ObjectWriter(Graph& arm, Graph& mim, Mapping& mapping, Anchors& anchors, PathWriter& writer,
                           LossCounter& counter)
    : arm_(arm),
      mim_(mim),
      mapping_(mapping),
      anchors_(anchors),
      writer_(writer),
      counter_(counter),
      units_(arm, mim),
      converter_(ValueConverter::to_mim(
          mim.pool(), mapping,
          [this](Node object, const Type&) {
            const Node anchor = anchors_.of(object, *arm_type_);
            return anchor == no_node ? NodeValue() : NodeValue::reference(anchor);
          },
          [this](NodeValue list, const Entity& entity, const Type& type) {
            return instance_for(list, entity, type);
          })) {}

void ObjectWriter::write(const Job& job, bool late) {
  job_ = job;
  // The conditions of a table look at what the object's other attributes have written.
  for (const bool has_table : {false, true})
    for (const AttributePlan& binding : job.plan->bindings)
      if (binding.is_carried() && binding.late == late && binding.ways[0].table.empty() != has_table)
        write_attribute(binding);
}

void ObjectWriter::write_attribute(const AttributePlan& binding) {
  const NodeValue value = arm_.get(job_.object, binding.slot->attribute);
  const Type& base = binding.slot->type->base();
  arm_type_ = &member_type(*binding.slot->type);
  if (!value) {
    if (!binding.slot->optional) refuse(binding, "is unset, and is not optional");
  } else if (binding.is_self) {
    if (anchors_.inner_of(job_.object) == no_node)
      refuse(binding, fmt::format("cannot be {}", describe(value)));
  } else if (base.is_aggregate()) {
    write_members(binding, value.untyped());
  } else {
    write_value(binding, value);
  }
}

void ObjectWriter::write_members(const AttributePlan& binding, NodeValue aggregate) {
  if (!aggregate.is(Kind::list)) refuse(binding, fmt::format("is {}, and not a list", describe(aggregate)));
  const std::size_t least = least_members(*binding.slot->type);
  if (aggregate.members().size() < least)
    refuse(binding, fmt::format("has too few members, for it needs {}", least));
  // An object that a member merges into itself is in a set by way of that member.
  std::unordered_set<Node> merged;
  if (binding.slot->type->base().kind == TypeKind::set) {
    aggregate.for_each_node([&](Node member) {
      if (const Node inner = anchors_.inner_of(member); inner != no_node) merged.insert(inner);
    });
  }
  for (const NodeValue member : aggregate.members())
    if (!merged.contains(member.node())) write_value(binding, member);
}

void ObjectWriter::write_value(const AttributePlan& binding, NodeValue value) {
  if (value.is_node() && !arm_.shape(value.node()).fits(*arm_type_))
    refuse(binding, fmt::format("is {}, and should be of type {}", describe(value), arm_type_->to_string()));
  bool occupied = false;
  const auto written = [&](const Way& way) {
    const Outcome outcome = write_way(binding, way, value);
    occupied = occupied || outcome == Outcome::occupied;
    return outcome == Outcome::written;
  };
  const auto write_any = [&] { return std::any_of(binding.ways.begin(), binding.ways.end(), written); };
  if (write_any() || (value.is_node() && widen(binding, value.node()) && write_any())) return;
  const bool target_is_lost = value.is_node() && anchors_.of(value.node(), *arm_type_) == no_node;
  if ((occupied && job_.is_inner) || (target_is_lost && binding.slot->optional)) return lose(binding);
  refuse(binding, fmt::format("is {}, {}", describe(value),
                              occupied ? "but its place in the MIM holds another value"
                                       : "which the MIM cannot hold there"));
}

ObjectWriter::Outcome ObjectWriter::write_way(const AttributePlan& binding, const Way& way, NodeValue value) {
  if (way.constant) return equivalent(way.constant, value) ? Outcome::written : Outcome::unfit;
  if (way.code == Code::unit_name || way.code == Code::si_unit) {
    const UnitWriter::Outcome outcome = units_.write(way.code, job_.object, job_.anchor);
    if (outcome == UnitWriter::Outcome::lost) lose(binding);
    if (outcome == UnitWriter::Outcome::refused)
      refuse(binding, fmt::format("is true, but {} is no SI unit", to_string(arm_.get(job_.object, "name"))));
    return Outcome::written;
  }
  const Hop& last = way.paths[0].hops.back();
  const Keyword implied = way.code == Code::measure ? units_.measure_type(job_.object) : Keyword();
  value = converter_.convert(translate(way, value), *last.type, implied ? implied : named_type(last));
  if (way.via) {
    const Path* via = value.is_node() ? mapping_.via(way, mim_.shape(value.node())) : nullptr;
    value = via ? satellite_of(value, *via, *last.type) : NodeValue();
  }
  const auto admitted = [&](const Path& path) { return admits(path.hops.back(), value); };
  if (!value || !std::all_of(way.paths.begin(), way.paths.end(), admitted)) return Outcome::unfit;
  if (way.via) writer_.pin(value.node());
  const bool branch = binding.slot->type->base().is_aggregate();
  for (const Path& path : way.paths)
    if (!writer_.put(path, job_.anchor, value, branch)) return Outcome::occupied;
  return Outcome::written;
}

// One that the MIM demands and the ARM leaves unset, such as the type of a file, is made now, not as a
// default.
NodeValue ObjectWriter::satellite_of(NodeValue anchor, const Path& via, const Type& wanted) {
  if (const NodeValue known = writer_.reader().first(via, anchor)) return known;
  if (via.hops.size() != 1 || !writer_.reader().passes(via.guards, anchor)) return {};
  const Hop& hop = via.hops[0];
  const Entity* entity = hop.backward || hop.optional || hop.in_aggregate ? nullptr : hop.type->base().entity;
  if (!entity || !wanted.accepts(*entity) || mim_.get(anchor.node(), hop.attribute)) return {};
  const NodeValue made =
      NodeValue::reference(mim_.add(mim_.shapes().of(*entity), mim_.origin(anchor.node())));
  mim_.set(anchor.node(), hop.attribute, made);
  return made;
}

bool ObjectWriter::admits(const Hop& hop, NodeValue value) {
  if (hop.backward && !value.is_node()) return false;
  if (value.is_node() &&
      !(hop.backward ? mim_.shape(value.node()).is_a(*hop.user) : mim_.shape(value.node()).fits(*hop.type)))
    return false;
  return std::all_of(hop.guards.begin(), hop.guards.end(), [&](const Guard& guard) {
    return guard.form == Guard::Form::condition || writer_.reader().passes(guard, value);
  });
}

bool ObjectWriter::widen(const AttributePlan& binding, Node object) {
  const Node anchor = anchors_.of(object, *arm_type_);
  if (anchor == no_node) return false;
  for (const Entity* wider : anchors_.plan_of(object).widen) {
    const auto fits = [&](const Way& way) {
      return !way.paths.empty() && way.paths[0].hops.back().type->accepts(*wider);
    };
    if (std::none_of(binding.ways.begin(), binding.ways.end(), fits)) continue;
    mim_.add_entity(anchor, *wider);
    return true;
  }
  const std::vector<Path>& paths = binding.ways[0].paths;
  const Entity* narrow =
      paths.empty() ? nullptr : mapping_.narrowing(paths[0].hops.back(), mim_.shape(anchor));
  if (narrow) mim_.add_entity(anchor, *narrow);
  return narrow != nullptr;
}

NodeValue ObjectWriter::translate(const Way& way, NodeValue value) {
  for (const Translation& pair : way.table)
    if (equivalent(value, pair.arm) &&
        (pair.only_if.empty() || writer_.reader().holds(pair.only_if, NodeValue::reference(job_.anchor))))
      return pair.mim;
  return value;
}

NodeValue ObjectWriter::instance_for(NodeValue list, const Entity& entity, const Type& type) {
  if (!type.accepts(entity) || list.members().size() != entity.slots.size()) return {};
  std::vector<NodeValue> values;
  for (const NodeValue member : list.members()) {
    values.push_back(converter_.convert(member, *entity.slots[values.size()].type));
    if (!values.back()) return {};
  }
  const Node node = mim_.add(mim_.shapes().of(entity), mim_.origin(job_.anchor));
  for (std::size_t i = 0; i < values.size(); ++i) mim_.set(node, entity.slots[i].attribute, values[i]);
  return NodeValue::reference(node);
}

void ObjectWriter::lose(const AttributePlan& binding) { counter_.lose(job_.object, binding.slot->name); }

void ObjectWriter::refuse(const AttributePlan& binding, const std::string& reason) {
  const Instance instance = arm_.model()[arm_.origin(job_.object)];
  throw Error(arm_.model().diagnose(instance, fmt::format("#{} ({}) has no MIM form: {} {}", instance.id(),
                                                          instance.type_name(), binding.slot->name, reason)));
}

std::string ObjectWriter::describe(NodeValue value) {
  if (!value.is_node()) return to_string(value);
  if (value.node() == Graph::missing) return "a reference that leads nowhere";
  const Instance instance = arm_.model()[arm_.origin(value.node())];
  return fmt::format("#{} ({})", instance.id(), instance.type_name());
}

}  // namespace step::map
