#include "unit/map/sampler.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/input.hpp"
#include "base/text.hpp"
#include "map/graph/defaults.hpp"
#include "map/graph/emit.hpp"
#include "map/graph/share.hpp"
#include "part21/reader.hpp"

namespace step::map {
namespace {

// From here on a sample takes only what is mandatory, and the plainest entities.
constexpr int plain_depth = 3;
constexpr int made_by_a_fill = 2;
constexpr Node most_objects = 400;

std::unique_ptr<ParsedMappings> book_with_hints(const Schema& arm) {
  auto parsed = std::make_unique<ParsedMappings>();
  parsed->read_built_in(arm);
  DiagnosticList diagnostics;
  const std::string path = std::string(std::getenv("SOURCE")) + "/tests/data/map/samples.yaml";
  // As built in, so that what does not apply to this module is left out.
  parsed->read(path, read_text_file(path, diagnostics), true);
  return parsed;
}

std::size_t references_needed(const Entity* entity) {
  return std::count_if(entity->slots.begin(), entity->slots.end(), [](const Slot& slot) {
    return !slot.optional && admits_instances(member_type(*slot.type));
  });
}

}  // namespace

Sampler::Sampler(const Schema& arm, const Schema& mim, Refused refused)
    : mapping_(book_with_hints(arm), arm, mim, true), refused_(std::move(refused)) {
  DiagnosticList diagnostics;
  origin_ = part21::parse(
      "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('X')"
      ");ENDSEC;"
      "DATA;#1=X();ENDSEC;END-ISO-10303-21;",
      diagnostics, "sample");
}

Model Sampler::make(const Subject& subject, Optionals optionals, std::uint32_t seed) {
  random_.seed(seed);
  optionals_ = optionals;
  depths_ = NodeMap<int>(made_by_a_fill);
  texts_ = 0;
  graph_.emplace(mapping_.arm(), mapping_.watched_in_arm());
  writer_.emplace(*graph_, origin_);
  const Node root = object(*subject.entity, 0).node();
  owner_ = subject.entity;
  if (subject.slot) {
    const Attribute* attribute = subject.slot->attribute;
    const NodeValue value =
        subject.member ? object(*subject.member, 1) : typed_value(*subject.member_type, attribute, 1);
    graph_->set(root, attribute,
                subject.slot->type->base().is_aggregate() ? graph_->pool().list({&value, 1}) : value);
  }
  if (!subject.attribute_name.empty())
    graph_->set(root, subject.entity->find_attribute("attribute_name")->attribute,
                graph_->pool().copy(Kind::string, subject.attribute_name));
  Node filled = 1;
  for (; filled < std::min(graph_->size(), most_objects); ++filled) fill(filled);
  // What lifting would supply is supplied here in the same way.
  for (Node node = 1; node < filled; ++node) apply_fills(node, true);
  Defaults defaults(*graph_, {});
  for (Node node = 1, end = graph_->size(); node < end; ++node) defaults.complete(node);
  // Equal categories come back as one, as step-map(1) says.
  const auto is_shared = [&](Node node) {
    return node >= filled || plan_of(node).shared || graph_->shape(node).leaves[0]->is_a("product_category");
  };
  return emit(*graph_, share_equal_nodes(*graph_, is_shared), graph_->size(), origin_).model;
}

bool Sampler::can_make(const Entity& entity) {
  if (entity.abstract || mapping_.variants(entity).empty()) return false;
  return std::all_of(entity.slots.begin(), entity.slots.end(), [&](const Slot& slot) {
    const Type& type = member_type(*slot.type).base();
    if (slot.optional || type.kind != TypeKind::select || !type.choices->types.empty()) return true;
    if (slot.type->base().is_aggregate() && least_members(*slot.type) == 0) return true;
    return std::any_of(
        type.choices->entities.begin(), type.choices->entities.end(),
        [&](const Entity* member) { return !is_refused(entity, slot.attribute, concrete(*member)); });
  });
}

bool Sampler::is_refused(const Entity& owner, const Attribute* attribute, const Entity& member) const {
  return refused_.contains({&owner, attribute, &member});
}

const Plan& Sampler::plan_of(Node node) {
  std::vector<const Variant*> variants;
  for (const Entity* leaf : graph_->shape(node).leaves) variants.push_back(&mapping_.variants(*leaf).at(0));
  return mapping_.plan(variants);
}

void Sampler::apply_fills(Node node, bool built_in) {
  for (const BoundFill& fill : plan_of(node).arm_fills)
    if (fill.place->file.starts_with("mappings/") == built_in &&
        (fill.only_if.empty() || writer_->reader().holds(fill.only_if, NodeValue::reference(node))))
      writer_->fill(fill.condition, node);
}

void Sampler::fill(Node node) {
  apply_fills(node, false);
  const int depth = depths_[node];
  for (const AttributePlan& binding : plan_of(node).bindings) {
    const Slot& slot = *binding.slot;
    if (slot.derived) continue;
    if (const NodeValue given = graph_->get(node, slot.attribute)) {
      // A serial text is numbered after its object in the input, and a sample has no input.
      if (given.inner().is(Kind::string) && given.inner().text().starts_with(serial_prefix))
        graph_->set(node, slot.attribute,
                    graph_->pool().typed(
                        given.type(), graph_->pool().copy(Kind::string, fmt::format("text {}", ++texts_))));
      continue;
    }
    const bool wanted = depth == 0 && optionals_ != Optionals::some ? optionals_ == Optionals::all
                                                                    : depth < plain_depth && below(2) == 0;
    // A lost attribute gets the default that it comes back as.
    if (!binding.is_carried() || (slot.optional && !wanted)) continue;
    owner_ = graph_->shape(node).leaves[0];
    const NodeValue value = value_of(*slot.type, slot.attribute, depth + 1);
    const bool empty = value.is(Kind::list) && value.members().empty();
    if (!(slot.optional && empty)) graph_->set(node, slot.attribute, value);
  }
}

NodeValue Sampler::value_of(const Type& type, const Attribute* attribute, int depth) {
  const Type& base = type.base();
  ValuePool& pool = graph_->pool();
  if (base.is_aggregate()) {
    const std::size_t extra = depth < plain_depth && optionals_ != Optionals::none ? below(3) : 0;
    std::vector<NodeValue> members(
        std::min<std::size_t>(least_members(base) + extra, base.upper.value.value_or(99)));
    for (NodeValue& member : members) member = value_of(*base.element, attribute, depth);
    std::erase_if(members, [](NodeValue member) { return !member; });
    return pool.list(members);
  }
  if (base.kind == TypeKind::select && !base.choices->types.empty())
    return typed_value(*base.choices->types[below(base.choices->types.size())], attribute, depth);
  if (admits_instances(base)) {
    const Entity* entity = choose_entity(base, attribute, depth);
    return entity ? object(*entity, depth) : NodeValue();
  }
  if (base.kind == TypeKind::enumeration)
    return pool.copy(Kind::enumeration, to_upper(base.choices->items[below(base.choices->items.size())]));
  if (base.kind == TypeKind::boolean) return NodeValue::boolean(below(2) == 0);
  if (base.kind == TypeKind::logical)
    return NodeValue::simple(Kind::enumeration, std::string_view("TFU").substr(below(3), 1));
  if (base.kind == TypeKind::integer) return pool.copy(Kind::integer, std::to_string(1 + below(12)));
  if (base.kind <= TypeKind::number) return pool.real(1.25 + static_cast<double>(below(50)));
  return pool.copy(Kind::string,
                   fmt::format("{} {}{}", attribute->name, ++texts_, below(4) == 0 ? " 'é' \\" : ""));
}

NodeValue Sampler::typed_value(const DefinedType& type, const Attribute* attribute, int depth) {
  return graph_->pool().typed(Keyword(type.upper_name), value_of(type.base(), attribute, depth + 1));
}

NodeValue Sampler::object(const Entity& entity, int depth) {
  const Node node = graph_->add(mapping_.arm().of(entity), 0);
  depths_[node] = depth;
  return NodeValue::reference(node);
}

const Entity* Sampler::choose_entity(const Type& type, const Attribute* attribute, int depth) {
  std::vector<const Entity*>& all = choices_[&type];
  if (all.empty()) {
    for (const Entity* entity : mapping_.arm().schema().entities())
      if (type.accepts(*entity) && can_make(*entity)) all.push_back(entity);
    std::stable_sort(all.begin(), all.end(), [](const Entity* a, const Entity* b) {
      return std::pair(references_needed(a), a->lineage.size()) <
             std::pair(references_needed(b), b->lineage.size());
    });
  }
  std::vector<const Entity*> allowed = all;
  std::erase_if(allowed, [&](const Entity* entity) { return is_refused(*owner_, attribute, *entity); });
  if (allowed.empty()) return nullptr;
  return allowed[depth < plain_depth && below(depth + 1) == 0 ? below(allowed.size()) : 0];
}

}  // namespace step::map
