#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "model/model.hpp"

// Selectors, as stepkit-selectors(7) describes them: PRODUCT[name~^m6], *_UNIT, #12-40.

namespace step {
namespace express {
class Population;
}
namespace query {
struct Syntax;
}

struct SelectorOptions {
  bool ignore_case = false;  // in text values and regular expressions; names never heed case
  // For a selector that was read from a file: diagnostics then point at its first character there.
  std::string file;
  Position position;
};

// A parsed selector. It needs no schema yet, is cheap to copy, and may be shared by threads.
class Selector {
 public:
  // Throws an Error that points at the column.
  explicit Selector(std::string_view text, const SelectorOptions& options = {});
  // Every instance that has a string in which the regular expression is found.
  static Selector for_text(std::string_view pattern, const SelectorOptions& options = {});

  [[nodiscard]] const std::string& text() const;
  // Whether a path leads through a reference, so that matching needs a Model and cannot stream.
  [[nodiscard]] bool follows_references() const;
  // Whether the schema can make a difference; it does not for `#12` or `*[1=a]`.
  [[nodiscard]] bool uses_schema() const;
  [[nodiscard]] const query::Syntax& syntax() const { return *syntax_; }

 private:
  explicit Selector(std::shared_ptr<const query::Syntax> syntax) : syntax_(std::move(syntax)) {}

  std::shared_ptr<const query::Syntax> syntax_;
};

// The matching instances of a model, in file order. Without a schema types match by their names
// alone, and attributes go by position. An attribute that cannot be there throws an Error, and a type that
// neither the schema nor the file has gets a warning; both suggest what was meant. Where nothing matches
// but a similar selector would, a note shows that one.
std::vector<Index> select(const Selector& selector, express::Population& data);

}  // namespace step
