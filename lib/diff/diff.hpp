#pragma once

#include <memory>

#include "diff/comparer.hpp"

namespace step::express {
class Binding;
class Schema;
}  // namespace step::express

namespace step::diff {

struct DiffOptions {
  // Names attributes, and tells which lists are sets. May be null.
  const express::Schema* schema = nullptr;
  // Reals that differ by no more than this are equal.
  double tolerance = 0;
  // Compare the header and the DATA sections' names too.
  bool header = false;
  // Marks, by index, the instances whose differences do not count. May be empty.
  Both<std::vector<bool>> ignored;
};

struct AttributeChange {
  // Without a schema the position, from 1; in a complex instance, after the part's name and a dot.
  std::string name;
  Both<std::optional<Value>> values;  // absent where an instance has fewer attributes
  UnorderedLevels levels = 0;
};

struct Change {
  Both<Instance> instances;
  std::vector<AttributeChange> attributes;
};

// What differs between two models, which must outlive it. They are equal if and only if this is empty.
class Difference {
 public:
  Difference(const Model& old_model, const Model& new_model, const DiffOptions& options = {});
  Difference(const Difference&) = delete;
  Difference& operator=(const Difference&) = delete;

  [[nodiscard]] bool empty() const {
    return added.empty() && removed.empty() && changed.empty() && header.empty();
  }
  [[nodiscard]] const Model& model(std::size_t side) const { return comparison_.nodes[side]->model(); }
  // What an instance of that side is on the other; false if it was added or removed.
  [[nodiscard]] Instance partner(std::size_t side, Instance instance) const;
  [[nodiscard]] bool is_ignored(std::size_t side, Instance instance) const;
  // For looking into changed values.
  [[nodiscard]] Comparer comparer() const { return {comparison_, *pairing_}; }
  [[nodiscard]] const Comparison& comparison() const { return comparison_; }
  [[nodiscard]] const express::Schema* schema() const { return schema_; }
  // What differs between any two instances of one type, paired or not. `binding` is of schema().
  std::vector<AttributeChange> compare(const Both<Instance>& instances, express::Binding& binding) const;

  // Each in order of number; `changed` by the new one.
  std::vector<Instance> added;
  std::vector<Instance> removed;
  std::vector<Change> changed;
  // Anchors and external references and, if asked for, the fields of the header.
  std::vector<AttributeChange> header;

 private:
  void add_change(Index old_node, Index new_node, express::Binding& binding);
  void add_outside_data(const Both<Index>& nodes);
  void compare_headers();
  Value keep(const std::vector<std::string>& texts, bool as_list);

  const express::Schema* schema_;
  Both<std::optional<Nodes>> nodes_;
  Comparison comparison_;
  std::optional<Pairing> pairing_;
  std::vector<std::unique_ptr<Batch>> kept_;  // values that neither model holds as such
};

}  // namespace step::diff
