#pragma once

#include "stepkit.hpp"

// What step-validate and step-diff find; see stepkit(3).
namespace stepkit {

struct Problem {
  std::optional<std::uint64_t> id;
  std::uint64_t line = 0;  // 0 where it is about the whole file
  bool is_error = true;    // otherwise a warning
  std::string rule;        // "product.wr1", or a check such as "type"
  std::string message;
};

struct Validation {
  bool is_valid = true;  // there is no error
  std::string schema;
  std::vector<Problem> problems;
  std::vector<std::string> unchecked;  // each a rule, a colon and the reason
};

// Patterns, as for step-validate --only and --skip.
struct ValidationOptions {
  std::vector<std::string> only;
  std::vector<std::string> skip;
};

// Throws Error if the file's schema is not at hand.
Validation validate(const File& file, const ValidationOptions& options = {});

struct ChangedAttribute {
  std::string name;
  std::optional<Value> old_value;  // absent where the instance has fewer attributes
  std::optional<Value> new_value;
};

struct ChangedInstance {
  std::uint64_t old_id = 0;
  std::uint64_t new_id = 0;
  std::vector<ChangedAttribute> attributes;
};

struct Changes {
  [[nodiscard]] bool empty() const {
    return added.empty() && removed.empty() && changed.empty() && header.empty();
  }

  std::vector<std::uint64_t> added;    // by their numbers in the new file
  std::vector<std::uint64_t> removed;  // and in the old
  std::vector<ChangedInstance> changed;
  std::vector<ChangedAttribute> header;
  // What happened, as step-diff --summary says it: "~ bolt (P-2): description: 'M6' -> 'M8'".
  std::vector<std::string> summary;
};

struct CompareOptions {
  double tolerance = 0;             // reals that differ by no more are equal
  bool header = false;              // compare the header too
  std::vector<std::string> ignore;  // selectors
};

// What changed, whatever the numbering and the order of the two files.
Changes compare(const File& old_file, const File& new_file, const CompareOptions& options = {});

}  // namespace stepkit
