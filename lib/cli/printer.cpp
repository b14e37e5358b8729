#include "cli/printer.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "cli/table.hpp"
#include "cli/wrapping.hpp"

namespace step {
namespace {

constexpr std::size_t shown_of_each_kind = 3;

bool is_capable_terminal(int descriptor) {
  const char* terminal = std::getenv("TERM");
  return isatty(descriptor) != 0 && !(terminal && std::string_view(terminal) == "dumb");
}

}  // namespace

bool allows_colour(int descriptor) {
  const char* no_colour = std::getenv("NO_COLOR");
  return is_capable_terminal(descriptor) && !(no_colour && *no_colour);
}

Printer::Printer(std::string tool)
    : progress(tool), tool_(std::move(tool)), colour_(allows_colour(STDERR_FILENO)) {}

void Printer::report(const Diagnostic& diagnostic) {
  if (quiet && diagnostic.severity != Severity::error) return;
  if (diagnostic.severity == Severity::warning && !diagnostic.always_shown && !verbose) {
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

  const Position& position = diagnostic.position;
  const std::string place = safe_on_terminal(place_of(diagnostic, tool_)) + ':';
  std::string message = diagnostic.message;
  if (!diagnostic.details.empty()) message += verbose ? '\n' + diagnostic.details : " (--verbose lists all)";
  std::string text =
      fmt::format("{} {} {}\n", styled(colour_, "1", place),
                  styled(colour_, styles[static_cast<std::size_t>(diagnostic.severity)],
                         std::string(name_of(diagnostic.severity)) + ':'),
                  message_lines(message, columns_of(place) + name_of(diagnostic.severity).size() + 3));
  if (!diagnostic.excerpt.empty()) {
    std::string excerpt = diagnostic.excerpt;
    std::replace(excerpt.begin(), excerpt.end(), '\t', ' ');
    const std::string gutter = position.line == 0 ? std::string(5, ' ') : fmt::format("{:5}", position.line);
    const std::size_t indent =
        count_characters(safe_on_terminal(std::string_view(excerpt).substr(0, diagnostic.caret)));
    text += fmt::format("{} | {}\n{:{}} | {:{}}{}\n", gutter, safe_on_terminal(excerpt), "", gutter.size(),
                        "", indent, styled(colour_, "1;32", "^"));
  }
  if (!diagnostic.hint.empty())
    text += fmt::format("hint: {}\n", message_lines(diagnostic.hint, sizeof "hint:"));
  return text;
}

void Printer::start_progress() {
  if (!quiet && is_capable_terminal(STDERR_FILENO)) progress.start();
}

void Printer::print(const std::string& text) {
  progress.make_way();
  std::fwrite(text.data(), 1, text.size(), stderr);
}

}  // namespace step
