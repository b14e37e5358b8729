#include "extract/shared_lists.hpp"

#include <algorithm>

#include "model/subset.hpp"

namespace step::extract {

void SharedLists::copy(Instance instance, Value list, std::span<const Index> kept, Builder& out) {
  if (!list.is(Kind::list)) {
    out.copy(instance);
    return;
  }
  copy_with_changes(instance, out, [&](Value argument) {
    if (argument.tokens().data() != list.tokens().data()) return false;
    out.begin_list();
    for (const Value member : kept_members(list, kept)) out.copy(member);
    out.end_list();
    return true;
  });
}

std::vector<Value> SharedLists::kept_members(Value list, std::span<const Index> kept) {
  std::vector<Value> members;
  if (list.size() <= kept.size()) {
    members.assign(list.begin(), list.end());
  } else {
    const MemberIndex& index = index_of(list);
    const auto add = [&](Index target) {
      auto entry =
          std::partition_point(index.begin(), index.end(), [&](const auto& e) { return e.first < target; });
      for (; entry != index.end() && entry->first == target; ++entry)
        members.push_back(list.at(entry->second));
    };
    std::ranges::for_each(kept, add);
    add(Model::npos);
    std::sort(members.begin(), members.end(),
              [](Value a, Value b) { return a.tokens().data() < b.tokens().data(); });
  }
  std::erase_if(members, [&](Value member) {
    return std::ranges::any_of(member.tokens(), [&](Token token) {
      return token.is_reference() &&
             !std::binary_search(kept.begin(), kept.end(), model_.index_of(token.id()));
    });
  });
  return members;
}

const SharedLists::MemberIndex& SharedLists::index_of(Value list) {
  const auto [entry, is_new] = indexes_.try_emplace(list.tokens().data());
  MemberIndex& index = entry->second;
  if (!is_new) return index;
  for (const Value member : list) {
    const std::span<const Token> tokens = member.tokens();
    const auto first = std::ranges::find_if(tokens, &Token::is_reference);
    if (first == tokens.end())
      index.emplace_back(Model::npos, tokens.data());
    else if (const Index target = model_.index_of(first->id()); target != Model::npos)
      index.emplace_back(target, tokens.data());
  }
  std::sort(index.begin(), index.end());
  return index;
}

}  // namespace step::extract
