#include "map/graph/emit.hpp"

#include <unordered_set>
#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "model/parallel_emit.hpp"

namespace step::map {
namespace {

// The fields are written afresh, so that a header that an exporter got wrong does not make the result
// invalid.
Header header_for(const Schema& schema, const Header& input) {
  Header header = Header::for_schema("");
  header.file = input.file;
  header.comments = input.comments;
  for (const std::string_view entity : {"FILE_DESCRIPTION", "FILE_NAME"})
    for (const HeaderField& field : header_fields(entity))
      if (const auto values = input.field(field.name); !values.empty()) header.set_field(field.name, values);
  // Exchange files name the long form, which a built-in short form stands for.
  header.set_field("schema_identifiers", {to_upper(schema.name()) + (schema.is_built_in() ? "_LF" : "")});
  return header;
}

std::vector<Id> number_nodes(const Graph& graph, std::span<const Node> standing_for, Node anchors,
                             const Model& input) {
  const bool keep = input.highest_id() < limits::instance_number - graph.size();
  Id last = keep ? input.highest_id() : 0;
  std::vector<Id> ids(graph.size());
  std::vector<bool> taken(input.size());
  for (Node node = 1; node < graph.size(); ++node) {
    if (standing_for[node] != node) continue;
    const Index origin = graph.origin(node);
    const bool inherits = keep && node < anchors && !taken[origin] && input[origin].id() != 0;
    if (inherits) taken[origin] = true;
    ids[node] = inherits ? input[origin].id() : ++last;
  }
  for (Node node = 1; node < graph.size(); ++node) ids[node] = ids[standing_for[node]];
  return ids;
}

std::vector<Keyword> keywords_of(const Graph& graph) {
  std::vector<Keyword> keywords(graph.shapes().schema().entity_count());
  for (Node node = 1; node < graph.size(); ++node) {
    for (const Entity* entity : graph.shape(node).entities)
      if (!keywords[entity->index]) keywords[entity->index] = Keyword(entity->upper_name);
  }
  return keywords;
}

class NodeWriter {
 public:
  NodeWriter(Graph& graph, std::span<const Node> standing_for, std::span<const Id> ids,
             std::span<const Keyword> keywords, Builder& out)
      : graph_(graph), standing_for_(standing_for), ids_(ids), keywords_(keywords), out_(out) {}

  void write(Node node) {
    const Shape& shape = graph_.shape(node);
    const std::span<const NodeValue> values = graph_.values(node);
    const bool simple = shape.leaves.size() == 1;
    out_.begin_instance(ids_[node]);
    std::size_t next = 0;
    for (const Entity* entity : simple ? shape.leaves : shape.entities) {
      out_.begin_record(keywords_[entity->index]);
      for (const std::size_t end = next + (simple ? values.size() : entity->own_slot_count); next < end;
           ++next)
        write(values[next], shape.slots[next]);
      out_.end_record();
    }
    out_.end_instance();
  }

 private:
  void write(NodeValue value, const Slot& slot) {
    if (slot.derived) {
      out_.derived();
    } else if (value.is(Kind::list) && slot.type->base().kind == TypeKind::set) {
      write_set(value);
    } else {
      write(value);
    }
  }

  // Several routes, or two objects with one anchor, can put the same instance into a set.
  void write_set(NodeValue set) {
    if (set.members().size() < 2) return write(set);
    std::unordered_set<Node> written;
    out_.begin_list();
    for (const NodeValue member : set.members())
      if (!member.is_node() || written.insert(standing_for_[member.node()]).second) write(member);
    out_.end_list();
  }

  void write(NodeValue value) {
    switch (value.kind()) {
      case Kind::reference: out_.reference(ids_[value.node()]); break;
      case Kind::integer: out_.integer_text(value.text()); break;
      case Kind::real: out_.real_text(value.text()); break;
      case Kind::string: out_.string(value.text()); break;
      case Kind::enumeration: out_.enumeration(value.text()); break;
      case Kind::binary: out_.binary(value.text()); break;
      case Kind::typed:
        out_.begin_typed(value.type());
        write(value.inner());
        out_.end_typed();
        break;
      case Kind::list:
        out_.begin_list();
        for (const NodeValue member : value.members()) write(member);
        out_.end_list();
        break;
      default: out_.unset();
    }
  }

  Graph& graph_;
  std::span<const Node> standing_for_;
  std::span<const Id> ids_;
  std::span<const Keyword> keywords_;  // by entity
  Builder& out_;
};

}  // namespace

Emitted emit(Graph& graph, std::span<const Node> standing_for, Node anchors, const Model& input) {
  std::vector<Id> ids = number_nodes(graph, standing_for, anchors, input);
  const Header header = header_for(graph.shapes().schema(), input.header());
  ModelLoader loader;
  Emitter out(loader, header);
  out.section({});
  const std::vector<Keyword> keywords = keywords_of(graph);
  // The graph has no model to decode from, so reading its values changes nothing.
  emit_in_parallel(loader, graph.size(), [&](Builder& builder, std::size_t node) {
    if (node != Graph::missing && standing_for[node] == node)
      NodeWriter(graph, standing_for, ids, keywords, builder).write(node);
  });
  out.finish();
  return {loader.take(), std::move(ids)};
}

}  // namespace step::map
