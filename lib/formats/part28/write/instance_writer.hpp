#pragma once

#include "formats/part28/write/forms.hpp"

namespace step::part28 {

// Writes batches as pending text, an instance a line. An instance that does not fit the schema goes whole
// into the extension, so that what is in the schema's namespace always follows the binding.
class InstanceWriter : public Prepared::State {
 public:
  InstanceWriter(const express::Schema* schema, const ElementNames& names)
      : forms_(schema, names), names_(names), complex_tags_(names.common("complexEntity")) {}

  void write(const Batch& batch, std::vector<Prepared::Warning>& warnings);

  [[nodiscard]] const PendingText& pending() const { return pending_; }
  // One for each instance of the batch.
  [[nodiscard]] const std::vector<ElementCode>& elements() const { return elements_; }

 private:
  using Place = std::vector<std::size_t>;

  // These give false, or raw_element, when a value does not fit its type.
  ElementCode simple(Instance instance);
  ElementCode complex(Instance instance);
  bool accessors(const RecordForm& form, Value arguments);
  bool element(const Tags& tags, const TypeForm& type, Value value, const Place* place = nullptr);
  bool content(const TypeForm& type, Value value);
  bool member(const TypeForm& type, Value value, const Place* place = nullptr);
  bool chosen(const express::Type& type, Value value, const Place* place = nullptr);
  bool aggregate(const TypeForm& type, Value value);
  bool rows(const TypeForm& type, Value list, Place& place);
  bool simple_text(const express::Type& type, Value value);
  bool binary(Value value);

  void raw(Instance instance);
  void raw(Value value);
  Diagnostic explain_raw(Instance instance);

  void start_instance(const Tags& tags, Id id);
  void reference(Id target, const Place* place);
  void number_list(std::string_view attribute, const Place& numbers);
  void string(Value value);

  Forms forms_;
  ElementNames names_;
  Tags complex_tags_;
  PendingText pending_;
  Bytes& out_ = pending_.text;
  std::vector<ElementCode> elements_;
  std::string scratch_;
  const express::Slot* misfit_ = nullptr;
  bool had_control_character_ = false;
};

}  // namespace step::part28
