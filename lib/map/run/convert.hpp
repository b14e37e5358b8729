#pragma once

#include "map/routes/mapping.hpp"

namespace step::map {

// Turns values of one schema into values of the types of another.
class ValueConverter {
 public:
  // Gives what an instance becomes at a type, or unset.
  using OnNode = std::function<NodeValue(Node, const Type&)>;
  // The same for a list whose type the mapping turns into an entity.
  using OnList = std::function<NodeValue(NodeValue, const Entity&, const Type&)>;
  struct Rename {
    Keyword from;
    Keyword to;
    const Entity* entity = nullptr;
  };

  // Within one schema: references stay as they are.
  explicit ValueConverter(ValuePool& pool) : pool_(pool) {}
  static ValueConverter to_arm(ValuePool& pool, Mapping& mapping, OnNode on_node);
  static ValueConverter to_mim(ValuePool& pool, Mapping& mapping, OnNode on_node, OnList on_list);

  // Unset if `value` has no counterpart of that type. In a SELECT, `wanted` is the member to try first.
  NodeValue convert(NodeValue value, const Type& type, Keyword wanted = {});

 private:
  NodeValue to_select(NodeValue value, const Type& select, Keyword wanted);
  NodeValue to_simple(NodeValue value, const Type& base);
  NodeValue to_member(NodeValue value, const Type& select, std::string_view name);

  ValuePool& pool_;
  const Schema* from_ = nullptr;
  std::vector<Rename> renames_;
  OnNode on_node_;
  OnList on_list_;
};

// The defined type that a hop's guards name, if any.
Keyword named_type(const Hop& hop);

}  // namespace step::map
