#pragma once

#include "map/routes/mapping.hpp"

namespace step::map {

// Turns values of one schema into values of the types of another.
class Converter {
 public:
  // Gives what an instance becomes at a type, or unset.
  using OnNode = std::function<Datum(Node, const Type&)>;
  // The same for a list whose type the mapping turns into an entity.
  using OnList = std::function<Datum(Datum, const Entity&, const Type&)>;
  struct Rename {
    Keyword from;
    Keyword to;
    const Entity* entity = nullptr;
  };

  // Within one schema: references stay as they are.
  explicit Converter(Arena& arena) : arena_(arena) {}
  static Converter to_arm(Arena& arena, Mapping& mapping, OnNode on_node);
  static Converter to_mim(Arena& arena, Mapping& mapping, OnNode on_node, OnList on_list);

  // Unset if `value` has no counterpart of that type. In a SELECT, `wanted` is the member to try first.
  Datum convert(Datum value, const Type& type, Keyword wanted = {});

 private:
  Datum to_select(Datum value, const Type& select, Keyword wanted);
  Datum to_simple(Datum value, const Type& base);
  Datum to_member(Datum value, const Type& select, std::string_view name);

  Arena& arena_;
  const Schema* from_ = nullptr;
  std::vector<Rename> renames_;
  OnNode on_node_;
  OnList on_list_;
};

// The defined type that a hop's guards name, if any.
Keyword named_type(const Hop& hop);

}  // namespace step::map
