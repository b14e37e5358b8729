#pragma once

#include <unordered_map>

#include "model/model.hpp"

namespace step {

// Numbers everything in a file that refers or is referred to: the instances under their own indices, then the
// anchors, then the outsiders. An outsider is an entry of the REFERENCE section, or a number that is referred
// to and not defined.
class Nodes {
 public:
  explicit Nodes(const Model& model);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] Index size() const { return first_outsider_ + outsiders_.size(); }
  [[nodiscard]] Index first_outsider() const { return first_outsider_; }
  [[nodiscard]] std::size_t reference_count() const { return reference_count_; }
  [[nodiscard]] bool is_instance(Index node) const { return node < model_.size(); }
  [[nodiscard]] bool is_outsider(Index node) const { return node >= first_outsider_; }

  // An instance or an anchor; false for an outsider.
  Instance operator[](Index node) const {
    if (is_instance(node)) return model_[node];
    return is_outsider(node) ? Instance() : model_.header().anchors[node - model_.size()];
  }
  // Its `uri` is empty if nothing defines it.
  [[nodiscard]] const ExternalReference& outsider(Index node) const {
    return outsiders_[node - first_outsider_];
  }
  // The place of an instance's DATA section in Model::sections.
  [[nodiscard]] std::size_t section_of(Index instance) const;

  // The node that #12 or @12 stands for, and Model::npos for any other value.
  [[nodiscard]] Index target(Value value) const {
    if (const std::optional<Id> id = value.reference()) return find(*id);
    return value.is(Kind::external) ? find_value(value) : Model::npos;
  }
  [[nodiscard]] Index find(Id id) const {
    const Index index = model_.index_of(id);
    return index != Model::npos ? index : find_outsider(id, false);
  }
  [[nodiscard]] Index find_outsider(Id id, bool is_value) const;

 private:
  void add_outsiders_of(const Batch& batch);
  void add_outsider(const ExternalReference& outsider);
  [[nodiscard]] Index find_value(Value name) const;

  const Model& model_;
  Index first_outsider_;
  std::size_t reference_count_ = 0;
  std::vector<ExternalReference> outsiders_;
  std::unordered_map<std::uint64_t, Index> outsider_nodes_;
};

// The 12 of @12; nothing for any other value.
std::optional<Id> value_number(Value value);

}  // namespace step
