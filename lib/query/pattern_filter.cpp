#include "query/pattern_filter.hpp"

#include <numeric>

namespace step::query {

PatternFilter::PatternFilter(std::span<const RE2* const> patterns) {
  for (const RE2* pattern : patterns) {
    int place = 0;
    demands_.Add(pattern->pattern(), pattern->options(), &place);
  }
  std::vector<std::string> pieces;
  demands_.Compile(&pieces);
  piece_count_ = static_cast<int>(pieces.size());

  RE2::Options options;
  options.set_log_errors(false);
  options.set_literal(true);
  options.set_case_sensitive(false);  // the pieces come in lower case
  options.set_max_mem(std::int64_t{256} << 20);
  RE2::Set set(options, RE2::UNANCHORED);
  for (const std::string& piece : pieces) {
    if (set.Add(piece, nullptr) < 0) return;
  }
  if (!pieces.empty() && set.Compile()) pieces_.emplace(std::move(set));
}

const std::vector<int>& PatternFilter::candidates(std::string_view text) {
  RE2::Set::ErrorInfo error{RE2::Set::kNotCompiled};
  if (pieces_) pieces_->Match({text.data(), text.size()}, &found_pieces_, &error);
  if (error.kind != RE2::Set::kNoError) {
    found_pieces_.resize(piece_count_);
    std::iota(found_pieces_.begin(), found_pieces_.end(), 0);
  }
  demands_.AllPotentials(found_pieces_, &candidates_);
  return candidates_;
}

}  // namespace step::query
