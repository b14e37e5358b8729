#pragma once

#include <atomic>
#include <deque>
#include <map>
#include <mutex>

#include "express/code/datum.hpp"
#include "express/type_table.hpp"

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

// A model as a schema sees it: the form of each instance, and who uses whom in which role. Threads may share
// it.
class Extents {
 public:
  struct Use {
    Index user;
    std::uint32_t slot;  // unknown_slot where the schema does not describe the value
  };
  static constexpr std::uint32_t unknown_slot = UINT32_MAX;

  Extents(const Model& model, const Schema& schema);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const Schema& schema() const { return schema_; }

  [[nodiscard]] const InstanceForm& form(Index index) const { return *form_of_[index]; }
  // The form of an instance that has a record for each of `parts`.
  const InstanceForm& complex_form(const std::vector<const Entity*>& parts);
  [[nodiscard]] Value stored(Index index, std::uint32_t slot) const;
  // In file order, once for each reference.
  std::span<const Use> uses(Index used) {
    if (!has_uses_.load(std::memory_order_acquire)) index_uses();
    return {uses_.data() + first_use_[used], uses_.data() + first_use_[used + 1]};
  }
  // Whether a record has more or fewer values than its entity has attributes, so that rules would misread
  // them.
  [[nodiscard]] bool is_miscounted(Index index) const { return is_miscounted_[index]; }
  // In the order of their first appearance.
  [[nodiscard]] const std::vector<InstanceType>& types() const { return types_.types(); }
  // In file order, subtypes included.
  [[nodiscard]] std::vector<Index> extent(const Entity& entity) const;

 private:
  const InstanceForm& find_form(const std::vector<const Entity*>& parts, bool is_complex, bool is_known);

  void index_uses();

  const Model& model_;
  const Schema& schema_;
  TypeTable types_;
  std::mutex forms_mutex_;
  std::deque<InstanceForm> forms_;
  std::map<std::tuple<std::vector<const Entity*>, bool, bool>, const InstanceForm*> known_forms_;

  std::vector<const InstanceForm*> form_of_;
  std::vector<bool> is_miscounted_;
  std::vector<std::vector<Index>> groups_;  // by type
  std::mutex uses_mutex_;
  std::atomic<bool> has_uses_ = false;
  std::vector<std::size_t> first_use_;
  std::vector<Use> uses_;
};

}  // namespace step::express
