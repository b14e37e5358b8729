#include "map/lift/object_reader.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "map/graph/defaults.hpp"
#include "map/run/units.hpp"

namespace step::map {
namespace {

using Take = PathReader::Take;

const Entity* leaf_with(const Plan& plan, const Slot& slot) {
  for (auto variant = plan.variants.rbegin(); variant != plan.variants.rend(); ++variant)
    if ((*variant)->entity->is_a(*slot.effective->owner)) return (*variant)->entity;
  return plan.variants.back()->entity;
}

// What a path after `&` reaches. A last step backwards could reach very many instances, so that one is
// checked from the side of the value.
class OtherPath {
 public:
  OtherPath(PathReader& reader, const Path& path, Node anchor) {
    Path walked = path;
    if (path.hops.size() > 1 && path.hops.back().backward) {
      back_ = path.hops.back().attribute;
      walked.hops.pop_back();
    }
    reader.each(walked, NodeValue::reference(anchor), [&](NodeValue value) {
      reached_.insert(key(value));
      return Take::yes;
    });
  }

  [[nodiscard]] bool reaches(Graph& graph, NodeValue value) const {
    if (!back_) return reached_.contains(key(value));
    bool found = false;
    if (value.is_node())
      graph.get(value.node(), back_).for_each_node([&](Node held) {
        found |= reached_.contains(key(NodeValue::reference(held)));
      });
    return found;
  }

 private:
  static std::string key(NodeValue value) {
    return value.is_node() ? "#" + std::to_string(value.node()) : to_string(value.untyped());
  }

  const Attribute* back_ = nullptr;
  std::unordered_set<std::string> reached_;
};

}  // namespace

ObjectReader::ObjectReader(Graph& mim, Mapping& mapping, Classifier& classifier,
                           const std::vector<Node>& anchors)
    : mim_(mim),
      mapping_(mapping),
      classifier_(classifier),
      anchors_(anchors),
      reader_(
          mim, [this](Node node, const Entity& entity) { return is(node, entity); }, &trail),
      silent_reader_(mim, [this](Node node, const Entity& entity) { return is(node, entity); }),
      converter_(ValueConverter::to_arm(mim.pool(), mapping, [this](Node node, const Type& type) {
        const NodeValue object = object_at(node, type);
        return object ? object : list_at(node, type);
      })) {}

Reading ObjectReader::read(Node anchor, const Plan& plan) {
  Reading reading;
  const NodeValue at = NodeValue::reference(anchor);
  if (!reader_.passes(plan.guards, at)) reading.misfit = plan.variants.back()->entity;
  reading.values = mim_.pool().allocate(plan.bindings.size());
  // Most representations of a CAD file fail for want of items, so what can fail is read first.
  for (const bool optional : {false, true})
    for (std::size_t i = 0; i < plan.bindings.size() && !reading.misfit; ++i)
      if (plan.bindings[i].slot->optional == optional &&
          !read_attribute(anchor, plan.bindings[i], i, reading))
        reading.misfit = leaf_with(plan, *plan.bindings[i].slot);
  if (reading.misfit) return reading;
  for (const BoundFill& fill : plan.fills)
    if (fill.only_if.empty() || silent_reader_.holds(fill.only_if, at))
      reader_.holds(fill.condition, at, PathReader::Purpose::fill);
  return reading;
}

bool ObjectReader::read_attribute(Node anchor, const AttributePlan& binding, std::size_t position,
                                  Reading& reading) {
  if (!binding.is_carried()) return true;
  const Slot& slot = *binding.slot;
  NodeValue& value = reading.values[position];
  if (binding.is_self) {
    if (classifier_.match(anchor).inner) value = NodeValue::reference(object_key(anchor, true));
    return value || slot.optional;
  }
  const Type& base = slot.type->base();
  found_.clear();
  ++attributes_read_;
  for (const Way& way : binding.ways) {
    if (!base.is_aggregate() && !found_.empty()) break;
    const bool repeats = !way.paths.empty() && !way.paths[0].hops.empty() &&
                         way.paths[0].hops.back().is_plural() && admits_instances(base) &&
                         reading.repeats.empty();
    read_way(anchor, binding, way, base.is_aggregate() || repeats);
  }
  if (base.is_aggregate()) {
    if (found_.empty() && (slot.optional || binding.supplied)) return true;
    value = mim_.pool().list(found_);
    const auto most = static_cast<std::size_t>(
        base.kind == TypeKind::array ? INT64_MAX : base.upper.value.value_or(INT64_MAX));
    return found_.size() >= least_members(base) && found_.size() <= most;
  }
  // An empty text says nothing, but a made-up number or reference would.
  if (found_.empty()) return slot.optional || binding.supplied || base.kind == TypeKind::string;
  value = found_[0];
  if (found_.size() > 1 && reading.repeats.empty()) {
    reading.repeated = position;
    reading.repeats = mim_.pool().list(std::span(found_).subspan(1)).members();
  }
  return true;
}

void ObjectReader::read_way(Node anchor, const AttributePlan& binding, const Way& way, bool wants_all) {
  if (way.constant) {
    take(anchor, binding, way, way.constant);
    return;
  }
  if (way.code == Code::unit_name || way.code == Code::si_unit) {
    if (const NodeValue value = read_unit(way.code, mim_, reader_, anchor)) take(anchor, binding, way, value);
    return;
  }
  if (way.code == Code::measure) absorb_measure_subtypes(mim_, reader_, anchor);
  std::vector<OtherPath> others;
  for (std::size_t i = 1; i < way.paths.size(); ++i) others.emplace_back(reader_, way.paths[i], anchor);
  const auto visit = [&](NodeValue value) {
    for (const OtherPath& other : others)
      if (!other.reaches(mim_, value)) return Take::no;
    if (absorbs_default(anchor, binding, way.paths[0].hops.back(), value)) return Take::last;
    if (!take(anchor, binding, way, value)) return Take::no;
    return wants_all ? Take::yes : Take::last;
  };
  reader_.each(way.paths[0], NodeValue::reference(anchor), std::ref(visit));
}

// Whether `value` is only there because the MIM does not let the attribute be unset or empty.
bool ObjectReader::absorbs_default(Node anchor, const AttributePlan& binding, const Hop& last,
                                   NodeValue value) {
  const Type& base = binding.slot->type->base();
  const bool may_be_absent = binding.slot->optional || (base.is_aggregate() && least_members(base) == 0);
  if (!binding.always_stored || !may_be_absent) return false;
  for (const Condition& fill : binding.unset_if)
    if (silent_reader_.holds(fill, NodeValue::reference(anchor))) return true;
  if (!value.is_node())
    return value.untyped().is(Kind::string) && value.untyped().text().empty() && !last.members;
  if (last.members && mim_.get(anchor, last.attribute).members().size() > 1) return false;
  std::vector<Node> made;
  if (!is_default(mim_, value, *last.type, made)) return false;
  for (const Node node : made) trail.push_back({node, no_node, 0, Touch::What::satellite});
  return true;
}

bool ObjectReader::take(Node anchor, const AttributePlan& binding, const Way& way, NodeValue value) {
  const Type& type = member_type(*binding.slot->type);
  if (way.via)
    return value.is_node() && taken_in_[value.node()] != attributes_read_ &&
           take_owners(way, value.node(), type);
  for (const Translation& pair : way.table) {
    if (!equivalent(value, pair.mim)) continue;
    if (!pair.only_if.empty() && !silent_reader_.holds(pair.only_if, NodeValue::reference(anchor))) continue;
    value = pair.arm;
    break;
  }
  const NodeValue converted = converter_.convert(value, type);
  if (!converted) return false;
  // Several paths can meet at one instance, as those from two views to their product do.
  const bool again =
      value.is_node() && std::exchange(taken_in_[value.node()], attributes_read_) == attributes_read_;
  if (!again || binding.slot->type->base().kind != TypeKind::set) found_.push_back(converted);
  return true;
}

bool ObjectReader::take_owners(const Way& way, Node satellite, const Type& type) {
  const auto [known, is_new] = via_owners_.try_emplace(&way);
  std::unordered_map<Node, std::vector<Node>>& owners = known->second;
  for (std::size_t i = 0; is_new && i < anchors_.size(); ++i) {
    const Path* path = mapping_.via(way, mim_.shape(anchors_[i]));
    if (!path) continue;
    silent_reader_.each(*path, NodeValue::reference(anchors_[i]), [&](NodeValue end) {
      owners[end.node()].push_back(anchors_[i]);
      return Take::yes;
    });
  }
  const std::size_t before = found_.size();
  for (const Node owner : owners[satellite])
    if (const NodeValue object = object_at(owner, type)) found_.push_back(object);
  if (found_.size() == before) return false;
  taken_in_[satellite] = attributes_read_;
  trail.push_back({satellite, no_node, 0, Touch::What::satellite});
  return true;
}

NodeValue ObjectReader::object_at(Node anchor, const Type& type) {
  const Match match = classifier_.match(anchor);
  if (match.plan) consulted.push_back(anchor);
  if (match.plan && match.plan->arm->fits(type)) return NodeValue::reference(object_key(anchor, false));
  return match.inner && match.inner->arm->fits(type) ? NodeValue::reference(object_key(anchor, true))
                                                     : NodeValue();
}

// An instance of an entity that `types` gives for a list.
NodeValue ObjectReader::list_at(Node node, const Type& type) {
  for (const TypePair& pair : mapping_.types()) {
    if (!pair.mim_entity || !mim_.shape(node).is_a(*pair.mim_entity)) continue;
    std::vector<NodeValue> members;
    for (const Slot& slot : pair.mim_entity->slots)
      members.push_back(reader_.read(node, slot.attribute->name));
    if (std::any_of(members.begin(), members.end(),
                    [](NodeValue member) { return member.kind() >= Kind::list; }))
      continue;
    return converter_.convert(mim_.pool().list(members), type, pair.arm);
  }
  return {};
}

bool ObjectReader::is(Node node, const Entity& entity) {
  if (classifier_.match(node).plan) consulted.push_back(node);
  return classifier_.is(node, entity);
}

}  // namespace step::map
