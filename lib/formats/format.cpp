#include "formats/format.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "formats/dexpi/dexpi.hpp"
#include "formats/foreign.hpp"

namespace step {
namespace {

constexpr std::array<std::string_view, 4> format_names{"p21", "json", "jsonl", "xml"};
constexpr std::size_t first_look = 4096;
constexpr std::size_t furthest_look = std::size_t{16} << 20;

// JSON Lines starts with an object that has no key "instances". Nothing if `text` ends before that is known.
std::optional<Format> tell_json_from_lines(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '"') {
      if (depth == 1 && text.substr(at).starts_with("\"instances\"")) return Format::json;
      for (++at; at < text.size() && text[at] != '"'; ++at) at += text[at] == '\\' ? 1 : 0;
    } else if (text[at] == '{' || text[at] == '[') {
      ++depth;
    } else if ((text[at] == '}' || text[at] == ']') && --depth == 0) {
      return Format::jsonl;
    }
  }
  return std::nullopt;
}

std::string_view without_leading_blanks(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  return text;
}

bool starts_as_part21(std::string_view text) {
  std::string start = to_upper(text.substr(0, 40));
  std::erase_if(start, is_space);
  return start.starts_with("ISO-10303-21") || text.starts_with("/*");
}

}  // namespace

std::string_view name_of(Format format) { return format_names[static_cast<std::size_t>(format)]; }

std::optional<Format> format_named(std::string_view name) {
  const auto* found = std::find(format_names.begin(), format_names.end(), name);
  if (found == format_names.end()) return std::nullopt;
  return static_cast<Format>(found - format_names.begin());
}

std::optional<Format> format_of_path(std::string_view path) {
  std::string name = to_lower(path);
  if (name.ends_with(".gz") || name.ends_with(".zip")) name.erase(name.rfind('.'));
  const std::size_t dot = name.rfind('.');
  if (dot == std::string::npos) return std::nullopt;
  const std::string extension = name.substr(dot + 1);
  if (extension == "stp" || extension == "step" || extension == "stpz" || extension == "ifc" ||
      extension == "ifczip")
    return Format::p21;
  if (extension == "ndjson") return Format::jsonl;
  if (extension == "ifcxml" || extension == "p28") return Format::xml;
  return format_named(extension);
}

bool holds_step_data(const std::string& path) {
  try {
    Input input = Input::open(path);
    const Format format = detect_format(input);
    std::string start(input.peek(first_look));
    std::erase_if(start, is_space);
    if (format == Format::p21) return to_upper(start).find("ISO-10303-21") != std::string::npos;
    const auto is_named = [&](std::string_view mark) { return start.find(mark) != std::string::npos; };
    if (format == Format::xml)
      return !is_named("<xs:schema") &&
             std::ranges::any_of(std::array{"10303_28", "10303-28", "10303:-28", "<ifcXML"}, is_named);
    return is_named(R"("format":"stepkit")");
  } catch (const Error&) {
    return false;
  }
}

bool holds_dexpi(const std::string& path) {
  try {
    Input input = Input::open(path);
    return detect_format(input) == Format::xml && dexpi::is_dexpi(input);
  } catch (const Error&) {
    return false;
  }
}

Format detect_format(Input& input) {
  for (std::size_t look = first_look;; look *= 4) {
    const std::string_view start = input.peek(look);
    const std::string_view text = without_leading_blanks(start);
    const bool can_see_more = start.size() == look && look < furthest_look;
    if (text.size() < 1024 && can_see_more) continue;
    if (starts_as_part21(text)) return Format::p21;
    if (const std::optional<Diagnostic> foreign = recognise_foreign(input.name(), start))
      throw Error(*foreign);
    if (text.starts_with('<')) return Format::xml;
    if (!text.starts_with('{')) throw Error(describe_unknown(input.name(), start));
    if (const std::optional<Format> format = tell_json_from_lines(text)) return *format;
    if (!can_see_more) return Format::json;
  }
}

}  // namespace step
