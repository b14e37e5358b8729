#include "model/hashing/nodes.hpp"

#include "base/number.hpp"

namespace step {
namespace {

std::uint64_t outsider_key(Id id, bool is_value) { return id << 1 | static_cast<Id>(is_value); }

}  // namespace

std::optional<Id> value_number(Value value) {
  if (!value.is(Kind::external) || !value.text().starts_with('@')) return std::nullopt;
  return parse_integer(value.text().substr(1));
}

Nodes::Nodes(const Model& model)
    : model_(model), first_outsider_(model.size() + model.header().anchors.size()) {
  for (const ExternalReference& reference : model.header().references) add_outsider(reference);
  add_outsiders_of(model.header().anchors);
  for (const auto& batch : model.batches()) add_outsiders_of(*batch);
}

std::size_t Nodes::section_of(Index instance) const {
  const auto& sections = model_.sections();
  const auto started = [&](const Model::SectionStart& section) { return section.first <= instance; };
  return std::partition_point(sections.begin(), sections.end(), started) - sections.begin() - 1;
}

Index Nodes::find_outsider(Id id, bool is_value) const {
  const auto found = outsider_nodes_.find(outsider_key(id, is_value));
  return found == outsider_nodes_.end() ? Model::npos : found->second;
}

Index Nodes::find_value(Value name) const {
  const std::optional<Id> id = value_number(name);
  return id ? find_outsider(*id, true) : Model::npos;
}

void Nodes::add_outsiders_of(const Batch& batch) {
  for (const Token& token : batch.tokens) {
    if (token.is_reference()) {
      ++reference_count_;
      if (model_.index_of(token.id()) == Model::npos) add_outsider({.id = token.id()});
    } else if (token.kind() == Kind::external) {
      if (const auto id = value_number({&token, batch.text.data()}))
        add_outsider({.id = *id, .is_value = true});
    }
  }
}

void Nodes::add_outsider(const ExternalReference& outsider) {
  if (outsider_nodes_.try_emplace(outsider_key(outsider.id, outsider.is_value), size()).second) {
    outsiders_.push_back(outsider);
  }
}

}  // namespace step
