#include "base/diagnostic.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "base/scan.hpp"
#include "base/utf8.hpp"

namespace step {

Position Position::after(std::string_view text) const {
  const std::size_t breaks = count_line_breaks(text);
  if (breaks == 0) return {line, column + text.size()};
  return {line + breaks, text.size() - text.rfind('\n')};
}

std::string_view name_of(Severity severity) {
  return severity == Severity::error ? "error" : severity == Severity::warning ? "warning" : "note";
}

std::string place_of(const Diagnostic& diagnostic, std::string_view otherwise) {
  std::string place = printable(diagnostic.file.empty() ? otherwise : diagnostic.file);
  const auto [line, column] = diagnostic.position;
  return line == 0 ? place : fmt::format("{}:{}:{}", place, line, std::max<std::uint64_t>(column, 1));
}

Diagnostic diagnose(std::string_view file, std::string_view text, std::size_t offset, std::string message,
                    std::string hint, Position start) {
  constexpr std::size_t reach = 60;
  offset = std::min(offset, text.size());
  const auto is_break = [](char c) { return c == '\n' || c == '\r'; };
  std::size_t first = offset;
  while (first > 0 && offset - first < reach && !is_break(text[first - 1])) --first;
  while (first < offset && is_utf8_continuation(text[first])) ++first;
  std::size_t last = offset;
  while (last < text.size() && last - offset < reach && !is_break(text[last])) ++last;
  while (last > offset && last < text.size() && is_utf8_continuation(text[last])) --last;
  return {.file = std::string(file),
          .position = start.after(text.substr(0, offset)),
          .message = std::move(message),
          .hint = std::move(hint),
          .excerpt = std::string(text.substr(first, last - first)),
          .caret = offset - first};
}

Error::Error(std::string message, std::string hint)
    : diagnostic_{.message = std::move(message), .hint = std::move(hint)} {}

Error system_failure(std::string_view file, std::string_view action) {
  const char* reason = std::strerror(errno);
  return Error({.file = std::string(file), .message = std::string(action) + ": " + reason});
}

void Diagnostics::warn(Diagnostic diagnostic) {
  diagnostic.is_repair = true;
  if (!strict) return advise(std::move(diagnostic));
  diagnostic.severity = Severity::error;
  throw Error(std::move(diagnostic));
}

void Diagnostics::advise(Diagnostic diagnostic) {
  diagnostic.severity = Severity::warning;
  report(diagnostic);
}

void Diagnostics::note(Diagnostic diagnostic) {
  diagnostic.severity = Severity::note;
  report(diagnostic);
}

}  // namespace step
