#pragma once

#include <re2/filtered_re2.h>
#include <re2/set.h>

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace step::query {

// Tells which of many regular expressions are worth trying on a text, from the pieces of literal text that
// each demands. One automaton for the expressions themselves would be exact, but with a few thousand such as
// bolt.*M12 it is slower than trying them all.
class PatternFilter {
 public:
  // There must be at least one.
  explicit PatternFilter(std::span<const RE2* const> patterns);

  // The places of all patterns that are found in the text, and perhaps of others. Valid until the next call.
  const std::vector<int>& candidates(std::string_view text);

 private:
  re2::FilteredRE2 demands_{1};
  std::optional<RE2::Set> pieces_;  // nothing if there are none, or too many
  int piece_count_ = 0;
  std::vector<int> found_pieces_;
  std::vector<int> candidates_;
};

}  // namespace step::query
