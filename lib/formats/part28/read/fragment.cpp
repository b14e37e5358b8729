#include "formats/part28/read/fragment.hpp"

#include <fmt/format.h>

#include <array>
#include <charconv>

#include "base/text.hpp"
#include "base/utf8.hpp"

namespace step::part28 {
namespace {

bool is_text_node(XmlNode node) {
  return node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata;
}

std::optional<char32_t> instructed_character(XmlNode instruction) {
  const std::string_view digits = trim(instruction.value());
  std::uint32_t code = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16);
  const bool is_character = code <= 0x10FFFF && (code < 0xD800 || code >= 0xE000);
  if (error != std::errc() || end != digits.data() + digits.size() || !is_character) return std::nullopt;
  return code;
}

}  // namespace

Fragment::Fragment(const Stretch& stretch, const std::string& file, Diagnostics& diagnostics)
    : stretch_(stretch), file_(file), diagnostics_(diagnostics) {
  std::string_view text = stretch.text;
  for (std::size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1)) {
    line_starts_.push_back(at + 1);
  }
  std::string closed_tag;
  const bool is_tag = stretch.role == Stretch::Role::root_tag || stretch.role == Stretch::Role::unit_tag;
  if (is_tag && !text.ends_with("/>")) text = closed_tag.append(text, 0, text.size() - 1).append("/>");

  // Indentation would double the number of nodes, so blanks are kept only where they can be part of a string.
  const bool has_broken_text = has_markup(text, '?') || has_markup(text, '!');
  const unsigned options = pugi::parse_default | pugi::parse_fragment | pugi::parse_pi |
                           (has_broken_text ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single);
  const pugi::xml_parse_result result =
      tree_.load_buffer(text.data(), text.size(), options, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) throw Error(diagnose_at(result.offset, "ill-formed XML: " + to_lower(result.description())));
}

std::size_t Fragment::offset_of(XmlNode node) const {
  const std::size_t offset = std::max<std::ptrdiff_t>(node.offset_debug(), 0);
  if (node.type() == pugi::node_element) return std::max<std::size_t>(offset, 1) - 1;
  return std::min(stretch_.text.find_first_not_of(" \t\r\n", offset), stretch_.text.size());
}

Position Fragment::position_at(std::size_t offset) const {
  const std::size_t lines =
      std::upper_bound(line_starts_.begin(), line_starts_.end(), offset) - line_starts_.begin();
  return {stretch_.start.line + lines,
          lines == 0 ? stretch_.start.column + offset : offset - line_starts_[lines - 1] + 1};
}

Diagnostic Fragment::diagnose_at(std::size_t offset, std::string message, std::string hint) const {
  constexpr std::size_t reach = 200;
  offset = std::min(offset, stretch_.text.size());
  const std::size_t start = offset - std::min(offset, reach);
  return diagnose(file_, stretch_.text.substr(start, 2 * reach), offset - start, std::move(message),
                  std::move(hint), position_at(start));
}

void Fragment::fail(XmlNode node, std::string message, std::string hint) const {
  throw Error(diagnose_at(offset_of(node), std::move(message), std::move(hint)));
}

void Fragment::warn(XmlNode node, std::string message, std::string kind) const {
  Diagnostic warning = diagnose_at(offset_of(node), std::move(message));
  warning.kind = std::move(kind);
  diagnostics_.warn(std::move(warning));
}

void Fragment::advise(XmlNode node, std::string message, std::string kind) const {
  diagnostics_.advise(
      {.file = file_, .position = position(node), .message = std::move(message), .kind = std::move(kind)});
}

std::string_view Fragment::text_of(XmlNode element, std::string& scratch) const {
  const XmlNode first = element.first_child();
  if (is_text_node(first) && !first.next_sibling()) return first.value();
  scratch.clear();
  for (const XmlNode child : element.children()) {
    if (is_text_node(child)) {
      scratch += child.value();
    } else if (child.type() == pugi::node_element) {
      fail(child, fmt::format("expected text in <{}>, not <{}>", element.name(), child.name()));
    } else if (std::string_view(child.name()) == "stepkit-character") {
      const std::optional<char32_t> code = instructed_character(child);
      if (!code) fail(child, "expected the code of a character in hexadecimal");
      append_utf8(scratch, *code);
    }
  }
  return scratch;
}

XmlNode Fragment::next_element(XmlNode node) const {
  for (; node && node.type() != pugi::node_element; node = node.next_sibling()) require_blank(node);
  return node;
}

void Fragment::require_blank(XmlNode node) const {
  if (is_text_node(node) && !trim(node.value()).empty()) fail(node, "expected an element, not text");
}

XmlNode first_element(XmlNode parent) {
  XmlNode child = parent.first_child();
  while (child && child.type() != pugi::node_element) child = child.next_sibling();
  return child;
}

bool Marks::is_value(std::string_view name) {
  constexpr std::array<std::string_view, 14> reserved{"id",    "ref",      "href",      "pos",       "path",
                                                      "proxy", "edo",      "entities",  "arraySize", "cType",
                                                      "xmlns", "itemType", "extraBits", "xlmns"};
  return name.find(':') == std::string_view::npos &&
         std::find(reserved.begin(), reserved.end(), name) == reserved.end();
}

Marks::Marks(XmlNode element) {
  for (pugi::xml_attribute each = element.first_attribute(); each; each = each.next_attribute()) {
    const std::string_view name = each.name();
    const std::string_view value = each.value();
    if (name == "ref" || name == "href") {
      ref = value;
      is_href = name == "href";
    } else if (name == "id") {
      id = value;
    } else if (name.ends_with(":nil")) {
      is_nil = value == "true" || value == "1";
    } else if (name.ends_with(":type") && !name.starts_with("xmlns")) {
      type = local_name(value);
    } else if (local_name(name) == "pos") {
      pos = value;
    } else if (local_name(name) == "arraySize") {
      array_size = value;
    } else {
      has_values = has_values || is_value(name);
    }
  }
}

// The sign is rare, and the bracket is not.
bool has_markup(std::string_view text, char sign) {
  for (std::size_t at = text.find(sign, 1); at != std::string_view::npos; at = text.find(sign, at + 1)) {
    if (text[at - 1] == '<') return true;
  }
  return false;
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
    words.push_back(text.substr(0, std::find_if(text.begin(), text.end(), is_space) - text.begin()));
  }
  return words;
}

}  // namespace step::part28
