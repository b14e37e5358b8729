#pragma once

#include <memory>
#include <set>
#include <string>

#include "model/model.hpp"

namespace step {
namespace express {
class Catalog;
class Schema;
}  // namespace express

// Says which schema governs a file: the one that the user chose, or else the one that its header names.
// For a STEP protocol whose own schema is not at hand that is cad_core, with a warning. Nothing is loaded
// until it is asked for.
class SchemaFinder {
 public:
  // `chosen` is a name or a file, as for --schema.
  explicit SchemaFinder(std::string chosen = {}, Diagnostics* diagnostics = nullptr);
  ~SchemaFinder();

  // Null if no such schema is at hand.
  const express::Schema* find(const Header& header);
  // Throws an Error that says how to add it instead.
  const express::Schema& require(const Header& header);
  // The same, but a file that holds STEP products is of a protocol whatever its header says.
  const express::Schema& require(const Model& model);
  // Null if the user chose none.
  const express::Schema* chosen();
  // What the user chose, as given.
  [[nodiscard]] const std::string& choice() const { return chosen_; }
  express::Catalog& catalog();

 private:
  const express::Schema* own_schema(const Header& header);
  const express::Schema& stand_in(const Header& header, bool is_needed);

  Diagnostics* diagnostics_;
  std::set<std::string> told_;  // the files that are known to be read through cad_core
  std::string chosen_;
  std::unique_ptr<express::Catalog> catalog_;
};

}  // namespace step
