#include "formats/json/chunk_work.hpp"

namespace step::json {

ChunkWork::ChunkWork(const express::Schema* schema)
    : records(builder, schema, [](JsonNode place, auto&&...) { place.fail({}); }) {}

void ChunkWork::parse(bool has_commas) {
  tree.origin = {1, 1};
  extent = tree.origin.after(tree.text.view());
  is_parsed = parser_.parse(tree, has_commas);
  is_built = false;
}

void ChunkWork::build(const Sink& sink) {
  builder.abandon_all();
  builder.batch().clear();
  records.whole_numbers = {};
  is_built = false;
  try {
    const JsonNode first(tree, 0);
    section = section_of(first);
    for (JsonNode node = first; node != JsonNode(tree, tree.items.size()); ++node) {
      if (!section.name && records.usual_instance(node)) continue;
      if (section_of(node) != section) return;
      records.instance(node);
    }
    sink.prepare_afresh(builder.batch(), prepared);
  } catch (const Misfit&) {
    return;
  } catch (const Error&) {
    return;
  }
  is_built = true;
}

void ChunkWork::move_to(Position origin) {
  tree.origin = origin;
  if (!is_built) return;
  for (Position& position : builder.batch().positions) position = moved_to(origin, position);
  if (std::optional<Position>& first = records.whole_numbers.first_untyped) first = moved_to(origin, *first);
}

}  // namespace step::json
