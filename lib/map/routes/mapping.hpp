#pragma once

#include <memory>

#include "map/routes/binder.hpp"
#include "map/routes/plan.hpp"

namespace step::map {

struct TypePair {
  Keyword arm;
  Keyword mim;
  const Entity* mim_entity = nullptr;
};

// Parsed mappings, held against an ARM and a MIM. Plans are made as they are asked for, so one thread at a
// time uses it.
class Mapping {
 public:
  // A `foreign` MIM, such as that of a CAD file, is not the one that the built-in routes were written for:
  // those that do not fit it are left out. Any other fault throws Error at its place in the YAML.
  Mapping(std::unique_ptr<ParsedMappings> parsed, const Schema& arm, const Schema& mim, bool foreign = false);

  // Binds every route of every entity, to find the faults that a run might not meet.
  void check();

  ShapeTable& arm() { return arm_; }
  ShapeTable& mim() { return mim_; }
  [[nodiscard]] const Entry* entry(const Entity& entity) const { return entries_[entity.index]; }
  // Why the entity has no MIM form, if a file says so.
  [[nodiscard]] const std::string* unmapped(const Entity& entity) const;
  // In the order in which writing tries them.
  [[nodiscard]] const std::vector<Variant>& variants(const Entity& entity) const {
    return variants_[entity.index];
  }
  // The variants that an instance of this MIM shape might be, the best first.
  const std::vector<const Variant*>& candidates(const Shape& shape);
  const Plan& plan(const std::vector<const Variant*>& variants);
  const Plan& plan(const Variant& variant);
  // An entity that a hop demands only because the MIM redeclares its attribute, and that an anchor of this
  // shape can simply be given, since no ARM entity stands for it. Null if there is none.
  const Entity* narrowing(const Hop& hop, const Shape& anchor);
  // The `via` of a way, bound to the instance that it starts at; null if it does not apply there.
  const Path* via(const Way& way, const Shape& start);

  [[nodiscard]] const std::vector<TypePair>& types() const { return types_; }
  [[nodiscard]] const std::vector<const Entity*>& private_entities() const { return private_; }
  [[nodiscard]] const std::vector<RequiredInstance>& required() const { return required_; }
  // The attributes that some path follows backwards.
  [[nodiscard]] std::vector<const Attribute*> watched_in_arm() const;
  [[nodiscard]] std::vector<const Attribute*> watched_in_mim() const;

 private:
  friend class Planner;

  [[nodiscard]] bool excused(const Place& place) const { return foreign_ && place.built_in; }
  void find_entries();
  void find_types();
  void bind_required();
  [[nodiscard]] const Entity* mim_entity(const std::string& name, const Place& place) const;
  const Shape* shape_of(const Form& form);
  std::vector<std::vector<const Form*>> form_choices(const Entity& entity) const;
  void make_variants(const Entity& entity);

  std::unique_ptr<ParsedMappings> parsed_;
  ShapeTable arm_;
  ShapeTable mim_;
  bool foreign_;
  std::vector<const Entry*> entries_;
  std::vector<std::vector<Variant>> variants_;
  std::vector<TypePair> types_;
  std::vector<const Entity*> private_;
  std::vector<RequiredInstance> required_;
  std::vector<std::unique_ptr<std::vector<const Variant*>>> candidates_;  // by shape
  std::map<std::vector<const Variant*>, Plan> plans_;
  std::map<std::pair<const Way*, const Shape*>, std::optional<Path>> vias_;

  // An alternative or a fill need not fit every form and subtype, but it must fit one.
  struct Attempts {
    bool fitted = false;
    std::optional<Error> first_fault;
  };
  std::map<const void*, std::size_t> attempt_numbers_;
  std::vector<Attempts> attempts_;
};

}  // namespace step::map
