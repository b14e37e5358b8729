#pragma once

#include <deque>
#include <map>

#include "express/binding.hpp"
#include "express/code/datum.hpp"
#include "model/model.hpp"

namespace step::express {

// What all instances of the same entities have in common.
struct InstanceForm {
  struct Place {
    Keyword record;  // empty in a simple instance
    std::uint32_t position = 0;
  };

  [[nodiscard]] bool is_a(const Entity& entity) const { return has[entity.index]; }
  // Slots are numbered through `stored` and on through `computed`.
  [[nodiscard]] const Slot& slot(std::size_t number) const {
    return number < stored.size() ? stored[number] : computed[number - stored.size()];
  }
  [[nodiscard]] std::optional<std::uint32_t> slot_number(const Attribute& attribute) const;

  std::uint32_t index = 0;
  bool is_known = true;                 // the schema has the entity of every record
  std::vector<const Entity*> parts;     // of the records
  std::vector<const Entity*> entities;  // with all supertypes, by name
  std::vector<bool> has;
  std::span<const Slot> stored;
  std::span<const Slot> computed;
  std::vector<Place> places;  // of `stored`
};

// A model as a schema sees it: the shape of each instance, and who uses whom in which role.
class Extents {
 public:
  struct Use {
    Index user;
    std::uint32_t slot;  // unknown_slot where the schema does not describe the value
  };
  static constexpr std::uint32_t unknown_slot = UINT32_MAX;

  Extents(const Model& model, const Schema& schema);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const Schema& schema() const { return *binding_.schema(); }
  Binding& binding() { return binding_; }

  [[nodiscard]] const InstanceForm& shape(Index index) const { return *shape_of_[index]; }
  // The shape of an instance that has a record for each of `parts`.
  const InstanceForm& complex_shape(const std::vector<const Entity*>& parts) {
    return find_shape(parts, true, true);
  }
  [[nodiscard]] Value stored(Index index, std::uint32_t slot) const;
  // In file order, once for each reference.
  std::span<const Use> uses(Index used);
  // In file order, subtypes included.
  [[nodiscard]] std::vector<Index> extent(const Entity& entity) const;

 private:
  const InstanceForm& find_shape(const std::vector<const Entity*>& parts, bool is_complex, bool is_known);
  const InstanceForm& classify(Instance instance);
  void for_each_use(auto visit);

  const Model& model_;
  Binding binding_;
  std::deque<InstanceForm> shapes_;
  std::map<std::tuple<std::vector<const Entity*>, bool, bool>, const InstanceForm*> known_shapes_;
  KeywordMap<const InstanceForm*> simple_shapes_;
  std::vector<const InstanceForm*> shape_of_;
  std::vector<std::vector<Index>> members_;  // of each shape
  std::vector<std::size_t> first_use_;
  std::vector<Use> uses_;
};

}  // namespace step::express
