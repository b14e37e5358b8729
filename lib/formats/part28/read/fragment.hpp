#pragma once

#include <pugixml.hpp>

#include "formats/part28/read/outline.hpp"

namespace step::part28 {

using XmlNode = pugi::xml_node;

// The tree of one stretch, and the places of its nodes in the file.
class Fragment {
 public:
  Fragment(const Stretch& stretch, const std::string& file, Diagnostics& diagnostics);

  [[nodiscard]] XmlNode root() const { return tree_; }
  [[nodiscard]] Position position(XmlNode node) const { return position_at(offset_of(node)); }

  [[noreturn]] void fail(XmlNode node, std::string message, std::string hint = {}) const;
  // A repair or a loss. `kind` is as in Diagnostic.
  void warn(XmlNode node, std::string message, std::string kind = {}) const;
  // A slip that changes nothing.
  void advise(XmlNode node, std::string message, std::string kind = {}) const;

  // All the character data of an element that must have no others inside it. May point into `scratch`.
  std::string_view text_of(XmlNode element, std::string& scratch) const;
  // The next element from `node` on, itself included; text on the way is an error.
  [[nodiscard]] XmlNode next_element(XmlNode node) const;
  void require_blank(XmlNode node) const;
  void for_each_element(XmlNode parent, auto visit) const {
    for (XmlNode child = parent.first_child();; child = child.next_sibling()) {
      const pugi::xml_node_type type = child.type();
      if (type == pugi::node_null) return;
      type == pugi::node_element ? static_cast<void>(visit(child)) : require_blank(child);
    }
  }

 private:
  [[nodiscard]] std::size_t offset_of(XmlNode node) const;
  [[nodiscard]] Position position_at(std::size_t offset) const;
  [[nodiscard]] Diagnostic diagnose_at(std::size_t offset, std::string message, std::string hint = {}) const;

  Stretch stretch_;
  const std::string& file_;
  Diagnostics& diagnostics_;
  pugi::xml_document tree_;
  std::vector<std::size_t> line_starts_;  // but for the first
};

inline std::string_view local_name(XmlNode element) {
  const std::string_view name = element.name();
  // A prefix is mostly one letter, and then no search is needed.
  return name.size() > 1 && name[1] == ':' && name[0] != ':' ? name.substr(2) : local_name(name);
}
XmlNode first_element(XmlNode parent);

// The XML attributes of an element that belong to Part 28 and not to the data.
struct Marks {
  explicit Marks(XmlNode element);

  // Whether an attribute of this name is the value of an EXPRESS attribute instead.
  static bool is_value(std::string_view name);

  std::string_view id;
  std::string_view ref;   // or href
  std::string_view type;  // xsi:type, without its prefix
  std::string_view pos;
  std::string_view array_size;
  bool is_href = false;
  bool is_nil = false;
  bool has_values = false;
};

// Whether the text has "<?" or "<!", as `sign` says.
bool has_markup(std::string_view text, char sign);

// The words of a list of values.
std::vector<std::string_view> words_of(std::string_view text);

}  // namespace step::part28
