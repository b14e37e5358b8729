#include "query/name_check.hpp"

#include <fmt/format.h>

#include <set>

#include "base/text.hpp"
#include "express/catalog.hpp"
#include "query/matcher.hpp"

namespace step::query {
namespace {

using Entities = std::set<const express::Entity*>;

void add_with_subtypes(const express::Entity* entity, Entities& entities) {
  if (!entities.insert(entity).second) return;
  for (const express::Entity* subtype : entity->subtypes) add_with_subtypes(subtype, entities);
}

const express::Type& innermost_type(const express::Type& type) {
  const express::Type* inner = &type.base();
  while (inner->is_aggregate()) inner = &inner->element->base();
  return *inner;
}

class NameCheck {
 public:
  NameCheck(const Syntax& syntax, const express::Schema& schema, std::span<const InstanceType> types)
      : syntax_(syntax), schema_(schema), types_(types) {}

  void check(const Term& term, const AttributeTest& condition) const {
    Reach reach = start_of(term);
    const std::vector<Step>& path = condition.path;
    for (std::size_t i = 0; i < path.size() && !reach.entities.empty(); ++i) {
      if (path[i].name.empty()) return;
      add_combined(reach.entities);
      std::vector<const express::Slot*> slots = slots_named(reach, path[i].name);
      if (i + 1 < path.size() && slots.empty() && narrow_to_owner(reach, path[i].name)) continue;
      if (slots.empty()) refuse(reach, path[i]);
      if (i + 1 == path.size() || path[i + 1].name.empty()) return;
      reach = targets_of(slots, path[i], path[i + 1]);
    }
  }

 private:
  // What a path can have come to; nothing if that is not known.
  struct Reach {
    Entities entities;
    std::string name;
  };

  [[nodiscard]] Reach start_of(const Term& term) const {
    Reach reach{.name = term.types.empty() ? "*" : term.types.front().name};
    for (const TypePattern& pattern : term.types) {
      if (const express::Entity* entity = schema_.find_entity(pattern.name))
        add_with_subtypes(entity, reach.entities);
    }
    if (reach.entities.empty()) {
      const TypePattern pattern{reach.name};
      for (const express::Entity* entity : schema_.entities()) {
        if (pattern.fits(entity->upper_name)) reach.entities.insert(entity);
      }
    }
    return reach;
  }

  void add_combined(Entities& entities) const {
    std::vector<const express::Entity*> more;
    for (const InstanceType& type : types_) {
      const auto is_reached = [&](const InstanceType::Part& part) { return entities.contains(part.entity); };
      if (type.parts.size() == 1 || std::none_of(type.parts.begin(), type.parts.end(), is_reached)) continue;
      for (const InstanceType::Part& part : type.parts) {
        if (part.entity) more.push_back(part.entity);
      }
    }
    entities.insert(more.begin(), more.end());
  }

  static std::vector<const express::Slot*> slots_named(const Reach& reach, std::string_view name) {
    std::vector<const express::Slot*> slots;
    for (const express::Entity* entity : reach.entities) {
      for (const express::Slot& slot : entity->slots) {
        if (slot_is_named(slot, name)) slots.push_back(&slot);
      }
    }
    return slots;
  }

  // For "entity.attribute".
  bool narrow_to_owner(Reach& reach, std::string_view name) const {
    const express::Entity* owner = schema_.find_entity(name);
    const auto inherits = [&](const express::Entity* entity) { return entity->is_a(*owner); };
    if (!owner || std::none_of(reach.entities.begin(), reach.entities.end(), inherits)) return false;
    reach = {{owner}, std::string(owner->upper_name)};
    return true;
  }

  [[nodiscard]] Reach targets_of(std::span<const express::Slot* const> slots, const Step& step,
                                 const Step& next) const {
    Reach reach{.name = fmt::format("what '{}' refers to", step.name)};
    for (const express::Slot* slot : slots) {
      const express::Type& type = innermost_type(*slot->type);
      if (type.kind == express::TypeKind::entity) add_with_subtypes(type.entity, reach.entities);
      if (type.kind != express::TypeKind::select) continue;
      // A select may hold lists of references, and the built-in CAD schema has only some of its members.
      if (!type.choices->types.empty() || schema_.is_stand_in()) {
        reach.entities.insert(schema_.entities().begin(), schema_.entities().end());
        return reach;
      }
      for (const express::Entity* entity : type.choices->entities) add_with_subtypes(entity, reach.entities);
    }
    if (reach.entities.empty())
      throw Error(syntax_.diagnose(next.offset,
                                   fmt::format("'{}' is no reference, so it has no attributes", step.name)));
    return reach;
  }

  [[noreturn]] void refuse(const Reach& reach, const Step& step) const {
    std::set<std::string> stored;
    for (const express::Entity* entity : reach.entities) {
      if (entity->find_attribute(step.name))
        throw Error(syntax_.diagnose(
            step.offset, fmt::format("'{}' of {} is not stored in the file", step.name, reach.name),
            "the schema works it out from other instances; select by a stored attribute"));
      for (const express::Slot& slot : entity->slots) stored.insert(to_lower(slot.name));
    }
    constexpr std::size_t few_enough_to_list = 16;
    std::string hint = did_you_mean(step.name, std::vector<std::string_view>(stored.begin(), stored.end()));
    if (hint.empty() && !stored.empty() && stored.size() <= few_enough_to_list)
      hint = "it has " + join(std::vector(stored.begin(), stored.end()), ", ");
    throw Error(
        syntax_.diagnose(step.offset, fmt::format("{} has no attribute '{}'", reach.name, step.name), hint));
  }

  const Syntax& syntax_;
  const express::Schema& schema_;
  std::span<const InstanceType> types_;
};

const Step* first_named_step(const AttributeTest& condition) {
  for (const Step& step : condition.path) {
    if (!step.name.empty()) return &step;
  }
  return nullptr;
}

bool schema_has_name(const express::Schema& schema, std::string_view name) {
  for (const express::Entity* entity : schema.entities()) {
    for (const express::Slot& slot : entity->slots) {
      if (slot_is_named(slot, name)) return true;
    }
  }
  return schema.find_entity(name) != nullptr;
}

[[noreturn]] void refuse_without_schema(const Syntax& syntax, const Step& step, const Header& header) {
  const Diagnostic missing = express::missing_schema(header.schemas()).diagnostic();
  throw Error(syntax.diagnose(
      step.offset, fmt::format("cannot find '{}' in {}: {}", step.name, header.file, missing.message),
      "go by position, as in [2=bolt], or " + missing.hint));
}

// With a schema that lacks some of the file's types, only their names can suggest that they are subtypes.
void warn_of_unknown_subtypes(const Syntax& syntax, const TypePattern& pattern, const Header& header,
                              const express::Schema* schema, std::span<const InstanceType> types,
                              Diagnostics& diagnostics) {
  if (pattern.has_wildcard()) return;
  bool is_there = false;
  std::set<std::string_view> alike;
  for (const InstanceType& type : types) {
    for (const InstanceType::Part& part : type.parts) {
      const std::string_view name = part.keyword.name();
      is_there = is_there || name == pattern.name;
      // STEP names a subtype by a word in front, and IFC by one behind.
      const bool is_alike = name.ends_with('_' + pattern.name) ||
                            (!schema && name.starts_with("IFC") && name.starts_with(pattern.name));
      if (is_alike && !part.entity && type.parts.size() == 1 && name != pattern.name) alike.insert(name);
    }
  }
  if (schema ? alike.empty() : !is_there) return;
  Diagnostic warning = syntax.diagnose(
      pattern.offset,
      fmt::format("{}, so subtypes of {} are not found{}",
                  schema ? "the schema lacks some of the file's types"
                         : express::missing_schema(header.schemas()).what(),
                  pattern.name, alike.empty() ? "" : fmt::format("; {} may be one", *alike.begin())),
      "add the whole schema with 'step-schema add FILE.exp', or use a wildcard such as '*" + pattern.name +
          "*'");
  warning.kind = "subtypes that cannot be found";
  diagnostics.advise(std::move(warning));
}

bool check_type(const Syntax& syntax, const TypePattern& pattern, const Header& header,
                const express::Schema* schema, std::span<const InstanceType> types, Diagnostics& diagnostics,
                const std::string& better_hint) {
  warn_of_unknown_subtypes(syntax, pattern, header, schema, types, diagnostics);
  if (schema && schema->find_entity(pattern.name)) return false;
  std::vector<std::string_view> names;
  for (const InstanceType& type : types) {
    for (const InstanceType::Part& part : type.parts) names.push_back(part.keyword.name());
  }
  if (schema) {
    for (const express::Entity* entity : schema->entities()) names.push_back(entity->upper_name);
  }
  if (std::any_of(names.begin(), names.end(), [&](std::string_view name) { return pattern.fits(name); }))
    return false;
  if (!schema && pattern.has_wildcard()) return false;

  std::string hint = !better_hint.empty() ? better_hint : did_you_mean(pattern.name, names);
  if (hint.empty() && !schema) hint = "without the file's schema, subtypes cannot be found";
  const std::string message =
      schema ? fmt::format("neither {} nor its schema has a type {}", header.file, pattern.name)
             : fmt::format("{} has no type {}", header.file, pattern.name);
  Diagnostic diagnostic = syntax.diagnose(pattern.offset, message, hint);
  diagnostic.kind = "types that a selector names in vain";
  diagnostics.advise(diagnostic);
  return true;
}

void warn_of_unnamed_attributes(const Syntax& syntax, const Term& term, const Step& step,
                                const express::Schema& schema, std::span<const InstanceType> types,
                                Diagnostics& diagnostics) {
  std::set<std::string_view> unknown;
  for (const InstanceType& type : types) {
    if (type.parts.size() == 1 && !type.parts[0].entity && type_fits(term, type, &schema))
      unknown.insert(type.parts[0].keyword.name());
  }
  if (unknown.empty()) return;
  const std::string others = unknown.size() > 1 ? " and " + counted(unknown.size() - 1, "other type") : "";
  diagnostics.advise(syntax.diagnose(
      step.offset,
      fmt::format("the schema lacks {}{}, so '{}' is not found there", *unknown.begin(), others, step.name),
      "go by position, as in [2=bolt], or give the whole schema with --schema"));
}

}  // namespace

void check_operands(const Selector& selector, Diagnostics& diagnostics) {
  for (const Term& term : selector.syntax().terms) {
    for (const AttributeTest& test : term.conditions) {
      if (!test.met) continue;
      const bool met_other = test.met->other.exchange(false);
      if (!test.met->number.exchange(false) || met_other) continue;
      const std::string& text = test.operand.text;
      const char* hint = text.starts_with('>') || text.starts_with('<')
                             ? "the operators are <= and >="
                             : "write a number with a point, and without a unit or quotes, such as 2.5";
      diagnostics.warn(selector.syntax().diagnose(
          test.operand_offset,
          fmt::format("the attribute holds numbers, and '{}' is not read as a number", text), hint));
    }
  }
}

void check_names_early(const Selector& selector, const Header& header, const express::Schema* schema) {
  for (const Term& term : selector.syntax().terms) {
    for (const AttributeTest& condition : term.conditions) {
      const Step* step = first_named_step(condition);
      if (!step) continue;
      if (!schema) refuse_without_schema(selector.syntax(), *step, header);
      if (!schema_has_name(*schema, step->name))
        NameCheck(selector.syntax(), *schema, {}).check(term, condition);
    }
  }
}

bool check_names(const Selector& selector, const Header& header, const express::Schema* schema,
                 std::span<const InstanceType> types, Diagnostics& diagnostics,
                 const std::string& better_hint) {
  bool has_warned = false;
  const Syntax& syntax = selector.syntax();
  for (const Term& term : syntax.terms) {
    for (const TypePattern& pattern : term.types)
      has_warned |= check_type(syntax, pattern, header, schema, types, diagnostics, better_hint);
    for (const AttributeTest& condition : term.conditions) {
      const Step* step = first_named_step(condition);
      if (!step) continue;
      if (!schema) refuse_without_schema(syntax, *step, header);
      NameCheck(syntax, *schema, types).check(term, condition);
      if (step == condition.path.data() && term.last == Term().last)
        warn_of_unnamed_attributes(syntax, term, *step, *schema, types, diagnostics);
    }
  }
  return has_warned;
}

}  // namespace step::query
