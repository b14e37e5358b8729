#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "map/graph/node_value.hpp"
#include "map/graph/shape.hpp"

// The route language of stepkit-mapping(5). The parser fills in the names; the Binder fills in the pointers,
// in a copy for each place where the route is used.

namespace step::map {

struct Test;
// Holds if any of its tests does.
using Condition = std::vector<Test>;

// What must be so of the current value: `:type`, `:entity!` or `{condition}`.
struct Guard {
  enum class Form { entity, exact_entity, defined_type, object, condition };

  Form form = Form::entity;
  std::string name;
  Condition condition;

  const Entity* entity = nullptr;  // for an object, an ARM entity
  Keyword defined_type;
};

// A move to another value: `.a`, `.a*` or `<-e.a`.
struct Hop {
  [[nodiscard]] bool is_plural() const { return backward || members; }
  [[nodiscard]] bool has_guard(Guard::Form form) const {
    return std::ranges::count(guards, form, &Guard::form) > 0;
  }

  bool backward = false;
  bool members = false;
  std::string entity_name;
  std::string name;
  std::string container_name;  // the `t` of `.a :t *`
  std::vector<Guard> guards;

  const Attribute* attribute = nullptr;
  const Entity* user = nullptr;  // backward
  const Type* type = nullptr;    // of what the attribute holds, or of its members
  Keyword container;
  bool in_aggregate = false;  // the attribute holds several values
  bool optional = false;
};

struct Path {
  std::vector<Guard> guards;  // on the start
  std::vector<Hop> hops;
};

struct Test {
  enum class Check { exists, constant, loose_text, serial, path };

  bool negated = false;
  std::vector<Path> paths;  // any of them
  Check check = Check::exists;
  std::vector<NodeValue> constants;  // any of them
  std::vector<Path> operands;        // any of them
};

// What `serial` writes before an instance number.
constexpr std::string_view serial_prefix = "unset-";

enum class Code { none, unit_name, si_unit, measure };

struct Translation {
  NodeValue arm;
  NodeValue mim;
  Condition only_if;
};

// One of the alternatives of a route.
struct Way {
  std::vector<Path> paths;  // joined by `&`
  std::vector<Translation> table;
  Code code = Code::none;
  NodeValue constant;
  std::optional<Path> via;  // never bound in place: it starts at whatever the route refers to
};

using Route = std::vector<Way>;

struct Fill {
  Condition condition;
  Condition only_if;
};

// The value of `mim:`.
struct Anchor {
  std::vector<std::string> entities;
  std::vector<Guard> guards;
};

}  // namespace step::map
