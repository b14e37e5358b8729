#pragma once

#include "base/diagnostic.hpp"
#include "diff/pairing.hpp"

// Serving as git's external diff, which must never fail: git would stop at that file.
namespace step::diff {

struct GitCall {
  // Nothing unless the arguments are those that git passes.
  static std::optional<GitCall> from(const std::vector<std::string>& arguments);
  // The lines to show in place of a comparison that failed.
  [[nodiscard]] std::string describe_failure(const Diagnostic& failure) const;

  Both<std::string> paths;   // an empty version is no_file
  Both<std::string> labels;  // what the report calls them
  std::string remarks;       // lines about what git knows: a rename, a new mode, a conflict, a link
  bool has_content = true;   // there is something to compare
};

}  // namespace step::diff
