#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "part21/header_check.hpp"
#include "validate/findings.hpp"

namespace step::validate {
namespace {

// How a file is encoded depends on the editor that saved it, and leaves its content as it was.
bool is_about_encoding(const Diagnostic& diagnostic) {
  const std::string text = diagnostic.message + diagnostic.hint;
  return text.find("UTF-") != std::string::npos || text.find("byte order mark") != std::string::npos;
}

bool starts_with_date(std::string_view text) {
  constexpr std::string_view form = "9999-99-99";
  return text.size() >= form.size() &&
         std::equal(form.begin(), form.end(), text.begin(),
                    [](char wanted, char c) { return wanted == '9' ? is_digit(c) : wanted == c; });
}

// What the header schema forbids and every reader accepts.
std::vector<std::string> header_remarks(Value value, const HeaderField& field) {
  const std::size_t width = field.entity == "FILE_SCHEMA" ? 1024 : 256;
  std::vector<std::string> remarks;
  if (field.is_list && value.is(Kind::list) && value.size() == 0)
    remarks.emplace_back("should hold at least one string, if only ''");
  const auto is_too_long = [&](Value text) { return count_characters(text.string()) > width; };
  if (is_too_long(value) || std::any_of(value.begin(), value.end(), is_too_long))
    remarks.push_back(fmt::format("is longer than {} characters", width));
  const std::string text = value.string();
  if (field.name == "time_stamp" && !text.empty() && !starts_with_date(text))
    remarks.emplace_back("is not an ISO 8601 time such as 2026-01-31T12:00:00");
  return remarks;
}

}  // namespace

void check_header(Context& context, std::span<const Diagnostic> from_reader) {
  const auto add = [&](Check check, Position position, Severity severity, std::string message) {
    if (context.filter.wants(check))
      context.findings.add(std::nullopt, {.position = position.line == 0 ? Position{1, 1} : position,
                                          .severity = severity,
                                          .rule = {.label = std::string(name_of(check))},
                                          .message = std::move(message)});
  };
  // Only the reader of Part 21 has looked at the header already.
  const Header& header = context.model.header();
  DiagnosticList header_faults;
  part21::check_header(header, {}, header_faults);
  for (const Diagnostic& fault : header_faults.items)
    add(Check::header, fault.position, Severity::error, fault.message);
  for (const std::string_view name : {"FILE_DESCRIPTION", "FILE_NAME", "FILE_SCHEMA"}) {
    const Instance entity = header.find(name);
    const auto fields = header_fields(name);
    for (std::size_t i = 0; i < fields.size(); ++i)
      for (const std::string& remark : header_remarks(entity[i], fields[i]))
        add(Check::header, entity.position(), Severity::warning,
            fmt::format("in {}, {} {}", name, fields[i].name, remark));
  }
  for (const Diagnostic& diagnostic : from_reader) {
    const auto repeats = [&](const Diagnostic& fault) { return fault.message == diagnostic.message; };
    if (std::any_of(header_faults.items.begin(), header_faults.items.end(), repeats)) continue;
    add(Check::syntax, diagnostic.position,
        diagnostic.is_repair && !is_about_encoding(diagnostic) ? Severity::error : Severity::warning,
        diagnostic.hint.empty() ? diagnostic.message
                                : fmt::format("{} ({})", diagnostic.message, diagnostic.hint));
  }
}

}  // namespace step::validate
