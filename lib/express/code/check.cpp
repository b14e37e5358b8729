#include <fmt/format.h>

#include "base/text.hpp"
#include "express/code/program.hpp"

namespace step::express {

std::vector<Diagnostic> Program::check() {
  checking_ = true;
  for (const Entity* entity : dictionary_.all_entities) check_entity(*entity);
  for (const DefinedType* type : dictionary_.all_types) {
    check_bounds(*type, type->underlying);
    for (const Rule& rule : type->where) expression(*type, rule.text);
  }
  for (const SubtypeConstraint* constraint : dictionary_.all_constraints)
    check_combination(*constraint, constraint->entity, constraint->expression);
  for (const SchemaUnit* unit : dictionary_.units) {
    for (const Declaration* declaration : unit->declarations) {
      const bool is_code =
          declaration->kind >= DeclarationKind::constant && declaration->kind <= DeclarationKind::rule;
      // A declaration that was cut short by a syntax error has only its name for a text.
      if (is_code && declaration->text.size() > declaration->name.size()) compiled(routine(*declaration));
    }
  }
  for (const Call& call : calls_) check_call(call);
  check_clashes();
  return std::move(faults_);
}

// Loading takes a unit's own declaration, or else the first that was read.
void Program::check_clashes() {
  for (std::size_t at = 1; at < dictionary_.bindings.size(); ++at) {
    const BoundName& later = dictionary_.bindings[at];
    const BoundName& earlier = dictionary_.bindings[later.next];
    if (!later.declaration || !earlier.declaration || later.declaration->unit == earlier.declaration->unit)
      continue;
    for (const SchemaUnit* unit : dictionary_.units) {
      if (!node_of(*unit).visible.contains(at) || !node_of(*unit).visible.contains(later.next)) continue;
      add_fault(*unit, unit->name,
                fmt::format("'{}' comes from both {} and {}", later.name, earlier.declaration->unit->name,
                            later.declaration->unit->name),
                "import one of them under another name, with AS", Severity::warning);
      break;
    }
  }
}

void Program::check_entity(const Entity& entity) {
  check_combination(entity, &entity, entity.supertype_expression);
  NameMap<bool> names;
  for (const Attribute& attribute : entity.attributes) {
    check_bounds(entity, attribute.type);
    if (!attribute.expression.empty()) expression(entity, attribute.expression);
    if (!attribute.is_redeclaration() && std::exchange(names[attribute.name], true))
      add_fault(*entity.unit, attribute.name,
                fmt::format("attribute '{}' is declared twice", attribute.name));
  }
  NameMap<bool> labels;
  const auto check_label = [&](const Rule& rule) {
    if (!rule.label.empty() && std::exchange(labels[rule.label], true))
      add_fault(*entity.unit, rule.label, fmt::format("label '{}' is used twice", rule.label), {},
                Severity::warning);
  };
  for (const Rule& rule : entity.unique) {
    check_label(rule);
    expression_list(entity, rule.text);
  }
  for (const Rule& rule : entity.where) {
    check_label(rule);
    expression(entity, rule.text);
  }
}

void Program::check_bounds(const Declaration& owner, const Type* type) {
  for (; type; type = type->element) {
    for (const Bound* bound : {&type->lower, &type->upper})
      if (!bound->value && !bound->text.empty()) expression(owner, bound->text);
    if (type->lower.value && type->upper.value && *type->lower.value > *type->upper.value)
      add_fault(*owner.unit, type->lower.text, "the lower bound is above the upper bound");
  }
}

void Program::check_combination(const Declaration& owner, const Entity* supertype, std::string_view text) {
  try {
    const Combination whole = combination(owner, text);
    std::vector<const Combination*> pending{&whole};
    while (supertype && !pending.empty()) {
      const Combination& term = *pending.back();
      pending.pop_back();
      for (const Combination& operand : term.operands) pending.push_back(&operand);
      if (term.entity && !term.entity->is_a(*supertype))
        add_fault(*owner.unit, text,
                  fmt::format("'{}' is not a subtype of '{}'", term.entity->name, supertype->name));
    }
  } catch (const Error& error) {
    faults_.push_back(error.diagnostic());
  }
}

void Program::check_call(const Call& call) {
  const Routine& callee = *call.expression->routine;
  if (!callee.compiled || !callee.fault.empty()) return;
  const std::size_t given = call.expression->operands.size();
  if (callee.is_procedure != call.is_statement) {
    add_fault(
        *call.unit, call.expression->text,
        fmt::format("'{}' is a {}", callee.name,
                    callee.is_procedure ? "procedure, which has no result" : "function, not a procedure"));
  } else if (given != callee.parameters.size()) {
    add_fault(*call.unit, call.expression->text,
              fmt::format("'{}' takes {}, not {}", callee.name, counted(callee.parameters.size(), "argument"),
                          given));
  }
}

}  // namespace step::express
