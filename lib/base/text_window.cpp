#include "base/text_window.hpp"

namespace step {

std::string_view TextWindow::look(std::uint64_t offset, std::size_t size) {
  while (!has_ended_ && start_ + text_.size() < offset + size) read_more();
  return text_.view().substr(offset - start_, size);
}

void TextWindow::read_more() {
  // Always the same, so that a damaged archive gives the same text whoever asks for it.
  constexpr std::size_t step = std::size_t{64} << 10;
  const std::size_t unwanted = released_ - start_;
  if (const std::size_t kept = text_.size() - unwanted; unwanted > 4 * kept) {
    std::memmove(text_.data(), text_.data() + unwanted, kept);
    text_.truncate(kept);
    start_ += unwanted;
  }
  try {
    const std::size_t count = source_.read_some(text_.room(step), step);
    text_.extend_to(text_.end() + count);
    has_ended_ = count == 0;
  } catch (const Error& error) {
    failure_ = error.diagnostic();
    has_ended_ = true;
  }
}

void TextWindow::require_true_end() const {
  if (failure_) throw Error(*failure_);
}

void TextWindow::drain(std::uint64_t offset, Bytes& out) {
  constexpr std::size_t step = std::size_t{1} << 20;
  require_true_end();
  out += text_.view().substr(offset - start_);
  text_ = {};
  while (!has_ended_) {
    const std::size_t count = source_.read_some(out.room(step), step);
    out.extend_to(out.end() + count);
    has_ended_ = count == 0;
  }
}

}  // namespace step
