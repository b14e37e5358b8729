#pragma once

#include "express/code/datum.hpp"

// Rules and functions after compiling: trees with every name resolved.

namespace step::express {

class Evaluator;
struct Routine;

enum class Op : std::uint8_t {
  literal,
  fault,        // `constant` says why this cannot be evaluated
  variable,     // `slot` in the frame that is `up` routines further out
  constant,     // `routine` gives its value
  attribute,    // `slot` is an attribute key; see Program
  group,        // operand\entity
  index,        // operand[i] or operand[i:j]
  initializer,  // [a, b]
  repetition,   // a : n, inside an initializer
  interval,     // both operands are comparisons
  query,        // source and condition; `slot` is its variable
  call,
  built_in,
  construct,
  combine,  // ||
  negate,
  logical_not,
  logical_and,
  logical_or,
  logical_xor,
  add,
  subtract,
  multiply,
  divide,
  integer_divide,
  modulo,
  power,
  equal,
  not_equal,
  same,
  not_same,
  less,
  greater,
  less_equal,
  greater_equal,
  in,
  like,
};

enum class BuiltIn : std::uint8_t {
  abs,
  acos,
  asin,
  atan,
  blength,
  cos,
  exists,
  exp,
  format,
  hibound,
  hiindex,
  length,
  lobound,
  log,
  log2,
  log10,
  loindex,
  nvl,
  odd,
  rolesof,
  sin,
  size_of,
  sqrt,
  tan,
  type_of,
  usedin,
  value,
  value_in,
  value_unique,
  insert,
  remove,  // the two procedures
};

struct Expression {
  Op op = Op::literal;
  BuiltIn built_in = BuiltIn::abs;
  bool last_use = false;   // a variable that is about to be overwritten, so that its value may be moved
  bool invariant = false;  // a query in a global rule that depends on no variable
  bool partial = false;    // TYPEOF(x\e) that means the types of that part alone
  bool watched = false;    // see code/visited_set.hpp
  bool calls = false;      // a function of the schema, or runs a query, at any depth
  std::uint16_t height = 1;
  std::uint32_t weight = 1;  // how many operations it has in all
  std::uint32_t slot = 0;
  std::uint32_t up = 0;
  // The program's one evaluator sets these when it first gets here: where it keeps its notes, from 1, and how
  // it evaluates the expression.
  mutable std::uint32_t note = 0;
  mutable Datum (*method)(Evaluator&, const Expression&) = nullptr;
  std::vector<const Expression*> operands;
  Datum constant;
  const Entity* entity = nullptr;
  Routine* routine = nullptr;
  const Type* type = nullptr;  // as far as declarations tell
  std::string_view text;

  const Expression& operator[](std::size_t position) const { return *operands[position]; }
};

// The declared type of a variable or a result. The first index of an array may depend on parameters.
struct Target {
  const Type* type = nullptr;
  const Expression* low = nullptr;
  const Expression* high = nullptr;
};

struct Statement {
  enum class Kind : std::uint8_t {
    block,
    assign,
    call,
    choose,
    select_case,
    case_action,
    repeat,
    leave,
    escape,
    skip
  };

  Kind kind = Kind::block;
  // assign: place and value. call: the call. choose: the condition. select_case: the selector. case_action:
  // its labels, none for OTHERWISE. repeat: from, to, by, while and until, or null. leave: the result, if
  // any.
  std::vector<const Expression*> operands;
  std::vector<Statement> body;  // choose: two blocks. select_case: its actions.
  Target target;                // assign
  std::uint32_t slot = 0;       // repeat: its counter
};

// A function, a procedure or a global rule; or one expression, whose SELF is its only parameter.
struct Routine {
  struct Parameter {
    Target target;
    bool by_reference = false;
  };

  const Declaration* declaration = nullptr;  // null for an expression and for a nested routine
  std::string_view name;
  const Routine* parent = nullptr;
  bool compiled = false;
  bool is_procedure = false;
  std::string fault;  // why it cannot run
  std::vector<Parameter> parameters;
  Target result;
  std::vector<Statement> body;
  std::vector<const Expression*> expressions;  // the one expression, a UNIQUE rule's list, or a rule's WHERE
  std::vector<Rule> where;                     // of a global rule
  std::uint32_t frame_size = 0;
  std::optional<std::uint32_t> visited_parameter;  // see code/visited_set.hpp
  bool tests_type = false;                         // see code/type_test.hpp
  mutable bool has_results = false;                // in the evaluator's cache
};

// What SUPERTYPE OF or a subtype constraint allows.
struct Combination {
  enum class Kind : std::uint8_t { entity, one_of, all_of, any_of };

  Kind kind = Kind::any_of;
  const Entity* entity = nullptr;
  std::vector<Combination> operands;
};

}  // namespace step::express
