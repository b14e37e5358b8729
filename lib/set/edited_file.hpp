#pragma once

#include "editing/editor.hpp"
#include "model/graph.hpp"
#include "product/identity.hpp"

namespace step::set {

using namespace product;

// Why a value cannot be set. The caller knows which cell or option it came from.
struct BadValue : std::runtime_error {
  explicit BadValue(const std::string& reason, std::string advice = {})
      : std::runtime_error(reason), hint(std::move(advice)) {}
  std::string hint;
};

// The file that is being changed.
class EditedFile {
 public:
  explicit EditedFile(Population& population);

  // Whether the file's schema, or for a CAD file its own protocol, has the entity.
  [[nodiscard]] bool has(EntityName entity) const;
  // Whether the attribute of that entity can refer to the instance.
  bool admits(EntityName entity, AttributeName attribute, Instance instance);
  std::vector<Instance> users_of(Instance instance);
  // Throws a BadValue if the instance has too few values.
  void replace(Instance instance, AttributeName attribute, const Editor::Content& content);

  // Removes an instance, with what cannot be without it.
  void remove(Instance instance);
  // For a part of a value that something has ceased to use. `finish` removes it unless something else does.
  void release(Instance instance) { released_.push_back(instance); }
  void finish();

  Population& data;
  Editor editor;
  const bool is_arm;
  const std::string_view protocol;  // of a CAD file

 private:
  bool is_part_of_a_value(Instance instance);
  bool only_describes(Instance user, Instance described);
  bool needs_removed(Instance user);

  std::optional<ReverseIndex> index_;
  std::vector<Instance> released_;
};

}  // namespace step::set
