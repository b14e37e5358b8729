#include "map/graph/graph.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace step::map {

Graph::Graph(ShapeTable& shapes, std::vector<const Attribute*> watched, const Model* model)
    : shapes_(shapes), watched_(std::move(watched)), model_(model) {
  add(shapes.of(std::vector<const Entity*>()), Model::npos);
  if (!model) return;
  node_of_index_.assign(model->size(), no_node);
  if (!watched_.empty()) index_users();
}

Node Graph::node_of(Instance instance) {
  Node& node = node_of_index_[instance.index()];
  if (node == no_node) {
    node = size();
    nodes_.push_back({&shapes_.of(instance), nullptr, instance.index()});
  }
  return node;
}

Node Graph::add(const Shape& shape, Index origin) {
  nodes_.push_back({&shape, pool_.allocate(shape.slots.size()).data(), origin});
  return size() - 1;
}

Node Graph::clone(Node node) {
  const Node copy = add(shape(node), origin(node));
  for (const Slot& slot : shape(node).slots)
    set(copy, slot.attribute, pool_.relink(get(node, slot.attribute), [](Node used) { return used; }));
  return copy;
}

void Graph::add_entity(Node node, const Entity& entity) {
  const Shape& old = shape(node);
  const Shape& wider = shapes_.with(old, entity);
  if (&wider == &old) return;
  const std::span<NodeValue> moved = pool_.allocate(wider.slots.size());
  for (std::size_t i = 0; i < moved.size(); ++i) moved[i] = get(node, wider.slots[i].attribute);
  nodes_[node].shape = &wider;
  nodes_[node].values = moved.data();
}

NodeValue Graph::get(Node node, const Attribute* attribute) {
  const std::optional<std::size_t> position = shape(node).position(attribute);
  return position ? slots(node)[*position] : NodeValue();
}

NodeValue Graph::get(Node node, std::string_view attribute) {
  for (const Slot& slot : shape(node).slots)
    if (equal_ignoring_case(slot.attribute->name, attribute)) return get(node, slot.attribute);
  return {};
}

void Graph::set(Node node, const Attribute* attribute, NodeValue value) {
  NodeValue& place = slots(node)[shape(node).position(attribute).value()];
  if (place) forget_user(node, attribute, place);
  place = value;
  note_user(node, attribute, value);
}

void Graph::append(Node node, const Attribute* attribute, NodeValue member, Keyword container) {
  NodeValue& place = slots(node)[shape(node).position(attribute).value()];
  if (place.is(Kind::typed)) container = place.type();
  NodeValue list = place.untyped();
  pool_.append(list, member);
  place = container ? pool_.typed(container, list) : list;
  note_user(node, attribute, member);
}

std::span<const Node> Graph::users(Node used, const Attribute* attribute) const {
  const std::uint32_t number = watch_number(attribute).value();
  if ((nodes_[used].used_through >> number % 32 & 1) == 0) return {};
  const auto found = users_.find(pair_key(used, number));
  return found == users_.end() ? std::span<const Node>() : found->second;
}

std::span<NodeValue> Graph::slots(Node node) {
  if (!nodes_[node].values) decode(node);
  return {nodes_[node].values, shape(node).slots.size()};
}

void Graph::decode(Node node) {
  const Shape& own = shape(node);
  const std::span<NodeValue> decoded = pool_.allocate(own.slots.size());
  const Instance instance = (*model_)[origin(node)];
  for (const Record record : instance.records()) {
    const Entity* entity = shapes_.entity(record.type);
    if (!entity) continue;
    const std::span<const Slot> declared = instance.is_complex() ? entity->own_slots() : entity->slots;
    std::size_t i = 0;
    for (const Value value : record.arguments) {
      if (i == declared.size()) break;
      decoded[own.position(declared[i++].attribute).value()] = decode(value);
    }
  }
  nodes_[node].values = decoded.data();
}

NodeValue Graph::decode(Value value) {
  switch (value.kind()) {
    case Kind::unset:
    case Kind::derived: return {};
    case Kind::reference: {
      const Instance target = model_->follow(value);
      return NodeValue::reference(target ? node_of(target) : missing);
    }
    case Kind::string: {
      std::string scratch;
      const std::string_view text = value.string(scratch);
      return text.data() == value.text().data() ? NodeValue::string(text) : pool_.copy(Kind::string, text);
    }
    case Kind::typed: return pool_.typed(value.type(), decode(value.inner()));
    case Kind::list: {
      std::vector<NodeValue> members;
      members.reserve(value.size());
      for (const Value member : value) members.push_back(decode(member));
      return pool_.list(members);
    }
    default: return NodeValue::simple(value.kind(), value.text());
  }
}

void Graph::index_users() {
  NodeMap<std::optional<bool>> has_watched;  // by shape
  for (const Instance instance : *model_) {
    const Shape& own = shapes_.of(instance);
    std::optional<bool>& wanted = has_watched[own.index];
    if (!wanted)
      wanted = std::any_of(own.slots.begin(), own.slots.end(),
                           [&](const Slot& slot) { return watches(slot.attribute); });
    if (!*wanted) continue;
    const Node node = node_of(instance);
    const std::span<const NodeValue> held = values(node);
    for (std::size_t i = 0; i < held.size(); ++i) note_user(node, own.slots[i].attribute, held[i]);
  }
}

std::optional<std::uint32_t> Graph::watch_number(const Attribute* attribute) const {
  const auto found = std::find(watched_.begin(), watched_.end(), attribute);
  return found == watched_.end() ? std::nullopt : std::optional<std::uint32_t>(found - watched_.begin());
}

void Graph::note_user(Node user, const Attribute* attribute, NodeValue value) {
  if (value.kind() < Kind::list) return;
  const std::optional<std::uint32_t> number = watch_number(attribute);
  if (!number) return;
  value.for_each_node([&](Node used) {
    nodes_[used].used_through |= 1U << *number % 32;
    auto& known = users_[pair_key(used, *number)];
    if (known.empty() || known.back() != user) known.push_back(user);
  });
}

void Graph::forget_user(Node user, const Attribute* attribute, NodeValue value) {
  const std::optional<std::uint32_t> number = watch_number(attribute);
  if (number) value.for_each_node([&](Node used) { std::erase(users_[pair_key(used, *number)], user); });
}

}  // namespace step::map
