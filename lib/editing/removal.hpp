#pragma once

#include <unordered_map>

#include "express/population.hpp"
#include "model/graph.hpp"

namespace step {

// Takes instances out of a model so that the rest stays whole. With an instance goes whatever cannot stand
// without it, and whatever only served it; lists that held it get shorter. Products, their structure and
// their colours never go for lack of a user.
class Removal {
 public:
  explicit Removal(express::Population& data);

  void remove(Instance instance);
  // Removes the instance, and lets its users refer to `stand_in`, which it refers to itself.
  void replace(Instance instance, Instance stand_in);
  // Removes all that follows from the calls so far. More may be removed afterwards.
  void settle();

  [[nodiscard]] bool is_removed(Instance instance) const { return instance && removed_[instance.index()]; }
  [[nodiscard]] std::size_t count() const { return order_.size(); }
  // In the model as it was.
  [[nodiscard]] std::vector<Instance> users_of(Instance instance) const {
    return model_.at(index_.users(instance.index()));
  }

  // Settles, and sends what is left.
  void send_to(Sink& sink);

 private:
  struct Role {
    // What it only remarks on, as a layer does on its members. That is no reason for those to stay.
    AttributeName topic;
    bool stands_alone = false;
    bool lists_are_paths = false;  // so that a shorter one would mean something else
  };

  Role find_role(Instance instance);
  const Role& role_of(Instance instance) { return roles_[data_.types().number_of(instance)]; }
  void for_each_use(Instance user, auto visit);
  void release(Instance instance);
  [[nodiscard]] bool is_gone(Value value) const;
  [[nodiscard]] bool mentions_what_is_gone(Value value) const;
  bool has_lost_an_attribute(Instance instance);
  void copy_mended(Value value, Builder& out) const;

  express::Population& data_;
  const Model& model_;
  ReverseIndex index_;
  std::vector<Role> roles_;          // by type
  std::vector<std::uint32_t> uses_;  // the references that hold each instance
  std::vector<bool> removed_;
  std::vector<bool> is_touched_;  // it refers to something that is removed
  std::unordered_map<Index, Index> stand_ins_;
  std::vector<Index> order_;
  std::size_t settled_ = 0;  // how many of `order_`
};

}  // namespace step
