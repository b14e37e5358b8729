#pragma once

#include "diff/pairing.hpp"
#include "model/hashing/mix.hpp"

namespace step::diff {

// Compares paired nodes value by value. This, and no hash, decides what is equal. Each thread needs its own.
class Comparer {
 public:
  // Where a value stands in both instances. A side has none where its record is shorter.
  struct Place {
    Keyword record;
    std::size_t position;
    Both<std::optional<Value>> values;
  };
  // While a pairing is being made, two references to nodes that are still free may yet turn out equal.
  enum class FreeNodes { differ, agree };

  Comparer(const Comparison& comparison, const Pairing& pairing, FreeNodes free_nodes = FreeNodes::differ)
      : comparison_(comparison), pairing_(pairing), free_nodes_(free_nodes) {}

  // Whether two nodes can be a pair at all: instances of the same entities, anchors of the same name, or
  // outsiders with the same address.
  [[nodiscard]] bool same_type(Index old_node, Index new_node) const;
  [[nodiscard]] bool same_section(Index old_node, Index new_node) const;
  bool same(Index old_node, Index new_node);
  // The instances must be of the same type.
  std::vector<Place> differences(Instance old_instance, Instance new_instance);
  // Whether one reads as an edit of the other: at most one attribute, or half of them, differs.
  bool resemble(Index old_node, Index new_node);
  bool same_value(Value old_value, Value new_value, UnorderedLevels levels = 0);
  // The members of two sets that have no equal in the other, each in the order of its file.
  Both<std::vector<Value>> unmatched_members(Value old_set, Value new_set, UnorderedLevels levels);
  // Whether the node, or its partner, is to be ignored.
  [[nodiscard]] bool is_ignored(std::size_t side, Index node) const;

 private:
  struct SetMember;

  [[nodiscard]] bool same_tokens(Instance old_instance, Instance new_instance) const;
  [[nodiscard]] bool same_target(Index old_node, Index new_node) const;
  [[nodiscard]] bool same_number(Value old_value, Value new_value) const;
  bool same_list(Value old_list, Value new_list, UnorderedLevels levels);
  Both<std::vector<Value>> match_members(const Both<std::vector<Value>>& members, UnorderedLevels inner);
  SetMember key_of(std::size_t side, Value member);
  [[nodiscard]] std::vector<Value> members_that_count(std::size_t side, Value list) const;

  const Comparison& comparison_;
  const Pairing& pairing_;
  FreeNodes free_nodes_;
  Both<std::string> scratch_;
};

}  // namespace step::diff
