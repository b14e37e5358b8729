#include "model/subset.hpp"

#include <algorithm>
#include <unordered_set>

namespace step {
namespace {

using IsKept = std::function<bool(Id)>;

Header header_of_subset(const Model& model, std::span<const Index> indices, const IsKept& is_kept) {
  const Header& whole = model.header();
  Builder entities;
  for (const Instance entity : whole.entities) entities.copy(entity);
  Builder anchors;
  for (const Instance anchor : whole.anchors) {
    bool complete = true;
    anchor.for_each_reference([&](Id id) { complete = complete && is_kept(id); });
    if (complete) anchors.copy(anchor);
  }
  Header header{whole.file, whole.comments, std::move(entities.batch()), std::move(anchors.batch()),
                whole.references};
  if (header.references.empty()) return header;

  std::unordered_set<Id> used;
  for (const Index index : indices) model[index].for_each_reference([&](Id id) { used.insert(id); });
  std::erase_if(header.references, [&](const ExternalReference& reference) {
    return !reference.is_value && !used.contains(reference.id);
  });
  return header;
}

}  // namespace

void write_subset(const Model& model, std::span<const Index> indices, Sink& sink, const CopyInstance& copy) {
  const IsKept is_kept = [&](Id id) {
    return std::binary_search(indices.begin(), indices.end(), model.index_of(id));
  };
  const Header header = header_of_subset(model, indices, is_kept);
  Emitter out(sink, header);
  auto section = model.sections().begin();
  for (const Index index : indices) {
    const auto next = std::find_if(section, model.sections().end(),
                                   [&](const Model::SectionStart& start) { return start.first > index; });
    if (next != section) out.section(std::prev(next)->section);
    section = next;
    if (copy)
      copy(model[index], out);
    else
      out.copy(model[index]);
  }
  out.finish();
}

void copy_with_changes(Instance instance, Builder& out, const std::function<bool(Value)>& write_instead,
                       Position position) {
  out.begin_instance(instance.id(), position);
  for (const Record record : instance.records()) {
    out.begin_record(record.type);
    for (const Value argument : record.arguments)
      if (!write_instead(argument)) out.copy(argument);
    out.end_record();
  }
  out.end_instance(instance.is_complex());
}

}  // namespace step
