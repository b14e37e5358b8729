#pragma once

#include <memory>
#include <string>

#include "model/header.hpp"

namespace step {
namespace express {
class Catalog;
class Schema;
}  // namespace express

// Says which schema governs a file: the one that the user chose, or else the one that its header names.
// Nothing is loaded until it is asked for.
class SchemaFinder {
 public:
  // `chosen` is a name or a file, as for --schema.
  explicit SchemaFinder(std::string chosen = {});
  ~SchemaFinder();

  // Null if no such schema is at hand.
  const express::Schema* find(const Header& header);
  // Throws an Error that says how to add it instead.
  const express::Schema& require(const Header& header);
  // Null if the user chose none.
  const express::Schema* chosen();
  // What the user chose, as given.
  [[nodiscard]] const std::string& choice() const { return chosen_; }
  express::Catalog& catalog();

 private:
  std::string chosen_;
  std::unique_ptr<express::Catalog> catalog_;
};

}  // namespace step
