#include "formats/xml_document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "base/text.hpp"

namespace step {
namespace {

std::size_t past(std::string_view text, std::string_view end, std::size_t from) {
  const std::size_t found = text.find(end, from);
  return found == std::string_view::npos ? text.size() : found + end.size();
}

// pugixml passes over a DOCTYPE, and would leave &owl; in the text as it stands.
class EntityExpander {
 public:
  EntityExpander(std::string_view text, const std::string& file) : text_(text), file_(file) {
    const std::string_view root = root_name(text);
    body_ = root.empty() ? text.size() : root.data() - text.data();
    constexpr std::string_view opening = "<!ENTITY";
    for (std::size_t at = text.find('<'); at < body_; at = text.find('<', at + 1)) {
      if (text.substr(at).starts_with("<!--")) at = past(text, "-->", at) - 1;
      if (!text.substr(at).starts_with(opening)) continue;
      const std::string_view rest = trim(text.substr(at + opening.size()));
      const std::string_view name = rest.substr(0, rest.find_first_of(" \t\r\n"));
      const std::string_view value = trim(rest.substr(name.size()));
      const bool is_internal = value.starts_with('"') || value.starts_with('\'');
      entities_.try_emplace(
          name, is_internal ? std::optional(value.substr(1, value.find(value[0], 1) - 1)) : std::nullopt);
    }
  }

  [[nodiscard]] bool has_entities() const { return !entities_.empty(); }

  std::string expanded() {
    out_ = text_.substr(0, body_);
    append(text_.substr(body_), 0);
    return std::move(out_);
  }

 private:
  void append(std::string_view text, std::size_t depth) {
    constexpr std::size_t longest_name = 256;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const std::string_view rest = text.substr(at);
      if (rest.starts_with("<!--") || rest.starts_with("<![CDATA[")) {
        const std::size_t length = past(rest, rest[2] == '-' ? "-->" : "]]>", 0);
        out_ += rest.substr(0, length);
        at += length - 1;
        continue;
      }
      const std::size_t end =
          rest[0] == '&' ? rest.substr(0, longest_name).find(';') : std::string_view::npos;
      const auto entity =
          end == std::string_view::npos ? entities_.end() : entities_.find(rest.substr(1, end - 1));
      if (entity == entities_.end()) {
        // Lines keep their numbers.
        out_ += depth > 0 && rest[0] == '\n' ? ' ' : rest[0];
        continue;
      }
      if (depth == 0) place_ = rest.data() - text_.data();
      const std::optional<std::string_view>& value = entity->second;
      if (!value)
        fail(fmt::format("the entity '{}' is in another file, and nothing is fetched", entity->first));
      if (depth == limits::nesting)
        fail(fmt::format("the entity '{}' refers to itself, or too deep", entity->first));
      added_ += value->size() + 1;
      if (added_ > limits::xml_entity_bytes + limits::xml_entity_ratio * text_.size())
        fail("the entities stand for too much text");
      append(*value, depth + 1);
      at += end;
    }
  }

  [[noreturn]] void fail(std::string message) const {
    throw Error(diagnose(file_, text_, place_, std::move(message)));
  }

  std::string_view text_;
  const std::string& file_;
  std::size_t body_ = 0;
  std::map<std::string_view, std::optional<std::string_view>> entities_;
  std::string out_;
  std::size_t added_ = 0;
  std::size_t place_ = 0;
};

}  // namespace

XmlDocument::XmlDocument(std::string text, std::string file)
    : file_(std::move(file)), text_(std::move(text)) {
  if (EntityExpander entities(text_, file_); entities.has_entities()) text_ = entities.expanded();
  for (std::size_t at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1))
    line_starts_.push_back(at + 1);
  const auto refuse = [&](std::size_t offset, const std::string& fault) {
    return Error({file_, position_at(offset), "ill-formed XML: " + fault});
  };
  // pugixml would take it for the end of the file.
  if (const std::size_t zero = text_.find('\0'); zero != std::string::npos) throw refuse(zero, "a zero byte");
  const pugi::xml_parse_result result = tree_.load_buffer_inplace(
      text_.data(), text_.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) throw refuse(result.offset, to_lower(result.description()));
  if (const pugi::xml_node second = root().next_sibling())
    throw Error(diagnose(second, "ill-formed XML: a second root element"));
  limit_depth();
}

void XmlDocument::limit_depth() const {
  std::size_t depth = 0;
  for (pugi::xml_node node = root(); node;) {
    if (node.first_child()) {
      if (++depth > limits::nesting)
        throw Error(diagnose(node, fmt::format("elements nest more than {} deep", limits::nesting)));
      node = node.first_child();
      continue;
    }
    for (; node && !node.next_sibling(); --depth) node = node.parent();
    node = node.next_sibling();
  }
}

Position XmlDocument::position_at(std::size_t offset) const {
  const std::size_t line = std::ranges::upper_bound(line_starts_, offset) - line_starts_.begin();
  return {line, offset - line_starts_[line - 1] + 1};
}

Position XmlDocument::position(pugi::xml_node element) const {
  return position_at(std::max<std::ptrdiff_t>(element.offset_debug() - 1, 0));
}

Diagnostic XmlDocument::diagnose(pugi::xml_node element, std::string message, std::string kind) const {
  return {
      .file = file_, .position = position(element), .message = std::move(message), .kind = std::move(kind)};
}

std::string_view root_name(std::string_view start) {
  for (std::size_t at = start.find('<'); at < start.size(); at = start.find('<', at)) {
    const std::string_view rest = start.substr(at + 1);
    if (rest.starts_with("!--")) {
      at = past(start, "-->", at);
    } else if (rest.starts_with('!') || rest.starts_with('?')) {
      // What a declaration holds in quotes may look like an element.
      for (++at; at < start.size() && start[at] != '>' && start[at] != '[';)
        at = start[at] == '"' || start[at] == '\'' ? past(start, start.substr(at, 1), at + 1) : at + 1;
    } else {
      return rest.substr(0, rest.find_first_of(" \t\r\n/>"));
    }
  }
  return {};
}

std::string_view unprefixed_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

std::string_view attribute_text(pugi::xml_node element, const char* name) {
  return trim(element.attribute(name).value());
}

}  // namespace step
