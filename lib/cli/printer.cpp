#include "cli/printer.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "base/text.hpp"
#include "base/utf8.hpp"

namespace step {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t shown_of_each_kind = 3;

bool is_capable_terminal(int descriptor) {
  const char* terminal = std::getenv("TERM");
  return isatty(descriptor) != 0 && !(terminal && std::string_view(terminal) == "dumb");
}

// A message may have lines of its own, such as a rule's text. They are indented, so that text from a file
// cannot pass for a diagnostic.
std::string printable_lines(std::string_view text) {
  std::vector<std::string> lines;
  for (const std::string_view line : split(text, '\n')) lines.push_back(printable(line));
  return join(lines, "\n      ");
}

}  // namespace

bool allows_colour(int descriptor) {
  const char* no_colour = std::getenv("NO_COLOR");
  return is_capable_terminal(descriptor) && !(no_colour && *no_colour);
}

Printer::Printer(std::string tool)
    : tool_(std::move(tool)),
      colour_(allows_colour(STDERR_FILENO)),
      on_terminal_(is_capable_terminal(STDERR_FILENO)),
      next_progress_(std::chrono::steady_clock::now() + 700ms) {}

void Printer::report(const Diagnostic& diagnostic) {
  if (quiet && diagnostic.severity != Severity::error) return;
  if (diagnostic.severity == Severity::warning && !diagnostic.always_shown) {
    Count& count = counts_[diagnostic.kind.empty() ? diagnostic.message : diagnostic.kind];
    if (count.seen == 0) count.file = diagnostic.file;
    if (count.file != diagnostic.file) count.file.clear();
    if (++count.seen > shown_of_each_kind) return;
  }
  print(render(diagnostic));
}

void Printer::print_counts() {
  for (const auto& [kind, count] : counts_) {
    if (count.seen <= shown_of_each_kind) continue;
    print(render({.file = count.file,
                  .message = fmt::format("{} about {}",
                                         counted(count.seen - shown_of_each_kind, "more warning"), kind),
                  .severity = Severity::note}));
  }
  counts_.clear();
}

std::string Printer::render(const Diagnostic& diagnostic) const {
  constexpr std::array<std::string_view, 3> styles{"1;36", "1;35", "1;31"};
  const auto styled = [&](std::string_view style, std::string_view text) {
    return colour_ ? fmt::format("\x1B[{}m{}\x1B[0m", style, text) : std::string(text);
  };
  const Position& position = diagnostic.position;
  std::string text = fmt::format("{} {} {}\n", styled("1", place_of(diagnostic, tool_) + ':'),
                                 styled(styles[static_cast<std::size_t>(diagnostic.severity)],
                                        std::string(name_of(diagnostic.severity)) + ':'),
                                 printable_lines(diagnostic.message));
  if (!diagnostic.excerpt.empty()) {
    std::string excerpt = diagnostic.excerpt;
    std::replace(excerpt.begin(), excerpt.end(), '\t', ' ');
    const std::string gutter = position.line == 0 ? std::string(5, ' ') : fmt::format("{:5}", position.line);
    const std::size_t indent =
        count_characters(printable(std::string_view(excerpt).substr(0, diagnostic.caret)));
    text += fmt::format("{} | {}\n{:{}} | {:{}}{}\n", gutter, printable(excerpt), "", gutter.size(), "",
                        indent, styled("1;32", "^"));
  }
  if (!diagnostic.hint.empty()) text += fmt::format("hint: {}\n", printable_lines(diagnostic.hint));
  return text;
}

void Printer::show_progress(std::string_view file, std::uint64_t done, std::uint64_t total) {
  if (!on_terminal_ || quiet) return;
  const auto now = std::chrono::steady_clock::now();
  if (now < next_progress_) return;
  next_progress_ = now + 100ms;
  // A line that wraps could not be erased.
  const std::string name = printable(file.substr(file.rfind('/') + 1, 30));
  const std::string share = total > 0 ? fmt::format(" ({}%)", done * 100 / total) : "";
  print(fmt::format("{}: {}: {} MB{}", tool_, name, done / 1'000'000, share), true);
}

void Printer::clear_progress() { print({}); }

void Printer::print(const std::string& text, bool is_progress) {
  const std::lock_guard lock(printing_);
  const std::string all = std::exchange(progress_is_shown_, is_progress) ? "\r\x1B[K" + text : text;
  std::fwrite(all.data(), 1, all.size(), stderr);
}

}  // namespace step
