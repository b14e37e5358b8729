#pragma once

#include <span>
#include <unordered_map>

#include "model/model.hpp"

namespace step::extract {

// Shortens the lists that serve many products, such as that of a category, to the members that one extract
// has. A list that is longer than the extract is indexed once, and then costs no more than the extract.
class SharedLists {
 public:
  explicit SharedLists(const Model& model) : model_(model) {}

  // Copies an instance, with its attribute `list` shortened if that is a list. `kept` is sorted.
  void copy(Instance instance, Value list, std::span<const Index> kept, Builder& out);
  // In the order of the list.
  std::vector<Value> kept_members(Value list, std::span<const Index> kept);

 private:
  // Each member under the first instance that it refers to, or under Model::npos if it refers to none.
  using MemberIndex = std::vector<std::pair<Index, const Token*>>;

  const MemberIndex& index_of(Value list);

  const Model& model_;
  std::unordered_map<const Token*, MemberIndex> indexes_;
};

}  // namespace step::extract
