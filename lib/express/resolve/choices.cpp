#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "express/resolve/resolve.hpp"

namespace step::express {
namespace {

class ChoiceResolver {
 public:
  explicit ChoiceResolver(Dictionary& dictionary)
      : dictionary_(dictionary),
        extensions_(dictionary.all_types.size()),
        own_members_(dictionary.all_types.size()),
        seen_(dictionary.all_entities.size() + dictionary.all_types.size()) {}

  void run() {
    for (const TypeNode* type : dictionary_.all_types) {
      if (!type->choices) continue;
      own_members_[type->index] = type->choices->members;
      if (!type->in_schema) continue;
      for (const DefinedType* base = type->choices->based_on; base; base = node_of(*base).choices->based_on)
        extensions_[base->index].push_back(type);
    }
    for (TypeNode* type : dictionary_.all_types)
      if (type->choices && (type->choices->based_on || !extensions_[type->index].empty())) merge(*type);
    for (TypeNode* type : dictionary_.all_types)
      if (type->underlying->kind == TypeKind::select) flatten(*type);
  }

 private:
  // Merging and flattening are quadratic in the worst case; the largest published schemas need 100,000
  // entries.
  static constexpr std::size_t most_entries = 20'000'000;

  bool first_sight(const Declaration& declaration) {
    if (++entries_ > most_entries)
      throw Error({.file = std::string(declaration.unit->file),
                   .message = fmt::format("the selects of this schema have more than {} members in all",
                                          most_entries)});
    const Entity* entity = as_entity(&declaration);
    std::uint32_t& mark =
        seen_[entity ? entity->index
                     : dictionary_.all_entities.size() + as_defined_type(&declaration)->index];
    return std::exchange(mark, round_) != round_;
  }

  // A type has the values of what it is based on and of its extensions, but not those of its siblings.
  void merge(TypeNode& type) {
    ++round_;
    std::vector<const DefinedType*> family;
    for (const DefinedType* base = &type; base; base = node_of(*base).choices->based_on)
      family.push_back(base);
    std::reverse(family.begin(), family.end());
    family.insert(family.end(), extensions_[type.index].begin(), extensions_[type.index].end());
    members_.clear();
    std::vector<std::string_view> items;
    NameMap<bool> listed;
    for (const DefinedType* relative : family) {
      for (const Declaration* member : own_members_[relative->index])
        if (first_sight(*member)) members_.push_back(member);
      if (type.underlying->kind != TypeKind::enumeration) continue;
      for (const std::string_view item : node_of(*relative).choices->own)
        if (!std::exchange(listed[item], true)) items.push_back(item);
    }
    type.choices->members = dictionary_.arena.copy(members_);
    type.choices->items = dictionary_.arena.copy(items);
  }

  void flatten(TypeNode& type) {
    ++round_;
    first_sight(type);
    entities_.clear();
    types_.clear();
    selects_.clear();
    members_.assign(type.choices->members.rbegin(), type.choices->members.rend());
    while (!members_.empty()) {
      const Declaration* member = members_.back();
      members_.pop_back();
      if (!first_sight(*member)) continue;
      const DefinedType* defined = as_defined_type(member);
      if (!defined) {
        entities_.push_back(as_entity(member));
      } else if (const Type& base = defined->base(); base.kind == TypeKind::select) {
        selects_.push_back(defined);
        members_.insert(members_.end(), base.choices->members.rbegin(), base.choices->members.rend());
      } else if (base.entity) {
        members_.push_back(base.entity);
      } else {
        types_.push_back(defined);
      }
    }
    type.choices->entities = dictionary_.arena.copy(entities_);
    type.choices->types = dictionary_.arena.copy(types_);
    type.choices->selects = dictionary_.arena.copy(selects_);
  }

  Dictionary& dictionary_;
  std::vector<std::vector<const DefinedType*>> extensions_;  // direct or not
  std::vector<std::span<const Declaration* const>> own_members_;
  std::vector<std::uint32_t> seen_;  // the last round in which each entity, then each type, was met
  std::uint32_t round_ = 0;
  std::size_t entries_ = 0;
  std::vector<const Declaration*> members_;
  std::vector<const Entity*> entities_;
  std::vector<const DefinedType*> types_;
  std::vector<const DefinedType*> selects_;
};

}  // namespace

void resolve_choices(Dictionary& dictionary) { ChoiceResolver(dictionary).run(); }

}  // namespace step::express
