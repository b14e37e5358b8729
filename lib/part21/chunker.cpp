#include "part21/chunker.hpp"

namespace step::part21 {
namespace {

// Only a guess, since the semicolon may be inside a string or a comment; a wrong one costs time and no more.
std::size_t find_cut(std::string_view text) {
  // Inside a long instance there is none, and searching forwards is many times as fast.
  if (text.find(';') == std::string_view::npos) return text.size();
  for (std::size_t end = text.size(); end > 0;) {
    end = text.rfind(';', end - 1);
    if (end == std::string_view::npos) break;
    const std::size_t next = text.find_first_not_of(' ', end + 1);
    if (next != std::string_view::npos && (text[next] == '\n' || text[next] == '\r' || text[next] == '#'))
      return end + 1;
  }
  return text.size();
}

}  // namespace

Chunker::Ending Chunker::next(Bytes& chunk) {
  chunk.clear();
  chunk += left_over_.view();
  left_over_.clear();
  Ending ending;
  try {
    for (std::size_t wanted = chunk_size_; wanted > 0 && !has_ended_;) {
      const std::size_t count = input_.read_some(chunk.room(wanted), wanted);
      chunk.extend_to(chunk.end() + count);
      wanted -= count;
      has_ended_ = count == 0;
    }
  } catch (const Error& error) {
    ending.failure = error.diagnostic();
    has_ended_ = true;
  }
  ending.is_last = has_ended_;
  if (!has_ended_) {
    const std::size_t cut = find_cut(chunk.view());
    left_over_ += chunk.view().substr(cut);
    chunk.truncate(cut);
  }
  return ending;
}

}  // namespace step::part21
