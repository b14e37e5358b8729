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

void copy_with_shorter_list(Instance instance, Value list, const IsKept& is_kept, Builder& out) {
  out.begin_instance(instance.id());
  for (const Record record : instance.records()) {
    out.begin_record(record.type);
    for (const Value argument : record.arguments) {
      if (argument.tokens().data() != list.tokens().data()) {
        out.copy(argument);
        continue;
      }
      out.begin_list();
      for (const Value member : list) {
        bool complete = true;
        member.for_each_reference([&](Id id) { complete = complete && is_kept(id); });
        if (complete) out.copy(member);
      }
      out.end_list();
    }
    out.end_record();
  }
  out.end_instance(instance.is_complex());
}

}  // namespace

void write_subset(const Model& model, std::span<const Index> indices,
                  const std::function<Value(Instance)>& shared_list, Sink& sink) {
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
    const Instance instance = model[index];
    const Value list = shared_list(instance);
    if (list.is(Kind::list))
      copy_with_shorter_list(instance, list, is_kept, out);
    else
      out.copy(instance);
  }
  out.finish();
}

}  // namespace step
