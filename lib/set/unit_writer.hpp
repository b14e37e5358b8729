#pragma once

#include "product/unit_spelling.hpp"
#include "set/edited_file.hpp"

namespace step::set {

// Writes each unit once, as the ARM or the MIM has it.
class UnitInstances {
 public:
  explicit UnitInstances(EditedFile& target) : file_(target) {}

  // An empty symbol gives a unit with no name, since a measure must have one.
  Id of(const std::string& symbol);
  // The number with the type that its unit implies, such as MASS_MEASURE.
  [[nodiscard]] Editor::Typed measure(double number, const std::string& symbol) const;

 private:
  Id write_named(const SpelledUnit::Power& power);

  EditedFile& file_;
  std::map<std::string, Id> known_;
};

}  // namespace step::set
