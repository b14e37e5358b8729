#pragma once

#include "map/routes/mapping.hpp"

namespace step::map {

// Gathers the routes that an ARM object inherits, and binds them. Only Mapping uses it.
class Planner {
 public:
  Planner(Mapping& mapping, Plan& plan);

  void make(const std::vector<const Variant*>& variants);

 private:
  void add_form(const Variant& variant, const Form& form);
  void add_entry(const Entity& entity, const Entry& entry);
  void add_distinct(const std::vector<Place>& names, const BindingScope& object);
  void add_attributes(const Routes& routes, const BindingScope& object, const BindingScope& anchor);
  void bind_route(AttributePlan& binding, const BindingScope& anchor);
  void bind_way(Way& way, const Slot& slot, const BindingScope& anchor);
  void add_fills(const std::vector<Written<Fill>>& fills, Binder& binder, const BindingScope& scope,
                 std::vector<BoundFill>& bound);
  void link_fills(AttributePlan& binding);

  // Runs `work`, which binds what stands at `place`; returns its fault, placed there.
  std::optional<Error> fault_of(const Place& place, const std::function<void()>& work);
  // The same for a piece that need not fit this plan.
  std::optional<Error> attempt(const void* piece, const Place& place, const std::function<void()>& work);
  // Throws the fault, unless the place is excused.
  bool require(const Place& place, const std::function<void()>& work);

  Mapping& mapping_;
  Plan& plan_;
  Binder arm_;
  Binder mim_;
};

}  // namespace step::map
