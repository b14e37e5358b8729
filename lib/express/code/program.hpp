#pragma once

#include <deque>
#include <map>
#include <unordered_map>

#include "express/code/tree.hpp"
#include "express/dictionary.hpp"

namespace step::express {

// The rules and functions of a schema, each compiled when it is first asked for. For one thread. A fault in
// one of them is recorded, and matters only to an evaluation that reaches it.
class Program {
 public:
  // An attribute as an expression names it. It has an identity where declarations tell which one is meant.
  struct AttributeKey {
    const Attribute* attribute = nullptr;
    std::string_view name;
  };

  explicit Program(const Dictionary& dictionary) : dictionary_(dictionary) {}

  // A WHERE rule, a derivation or a bound; `text` lies in the entity, type or constant `owner`.
  const Routine& expression(const Declaration& owner, std::string_view text);
  // The attributes of a UNIQUE rule.
  const Routine& expression_list(const Entity& owner, std::string_view text);
  // A function, procedure, rule or constant, which may still have to be compiled.
  Routine& routine(const Declaration& declaration);
  const Routine& compiled(Routine& routine) {
    if (!routine.compiled) compile(routine);
    return routine;
  }
  // Throws Error for faulty text.
  Combination combination(const Declaration& owner, std::string_view text);

  [[nodiscard]] const Dictionary& dictionary() const { return dictionary_; }
  [[nodiscard]] const AttributeKey& attribute_key(std::uint32_t key) const { return keys_[key]; }
  std::uint32_t key_of(const Attribute* attribute, std::string_view name);
  // As TYPEOF gives it. One schema name stands for all, since an entity answers to each that interfaces it.
  [[nodiscard]] std::string qualified_name(std::string_view upper_name) const;

  // Compiles everything, and returns every fault.
  std::vector<Diagnostic> check();

 private:
  friend class ExpressionCompiler;
  friend class RoutineCompiler;

  struct Call {
    const SchemaUnit* unit;
    const Expression* expression;
    bool is_statement;
  };

  void compile(Routine& routine);
  const Routine& compile_expressions(const Declaration& owner, std::string_view text, bool is_list);
  void check_clashes();
  void check_entity(const Entity& entity);
  void check_bounds(const Declaration& owner, const Type* type);
  void check_combination(const Declaration& owner, const Entity* supertype, std::string_view text);
  void check_call(const Call& call);
  void add_fault(const SchemaUnit& unit, std::string_view where, std::string message, std::string hint = {},
                 Severity severity = Severity::error);
  void index_names();
  // An enumeration that has this item, or null.
  const DefinedType* enumeration_with(std::string_view item);
  bool is_attribute_name(std::string_view name);

  const Dictionary& dictionary_;
  Arena arena_;
  std::deque<Expression> expressions_;
  std::deque<Routine> routines_;
  std::unordered_map<const void*, Routine*> known_routines_;  // by declaration, or by where the text starts
  std::vector<AttributeKey> keys_;
  std::map<std::pair<const Attribute*, std::string>, std::uint32_t> known_keys_;
  bool names_indexed_ = false;
  NameMap<const DefinedType*> enumeration_items_;
  NameMap<bool> attribute_names_;
  std::vector<Call> calls_;
  std::vector<Diagnostic> faults_;
  bool checking_ = false;
};

// "file:line: message", for the reason of an Undecided.
std::string describe_fault(const Diagnostic& fault);

}  // namespace step::express
