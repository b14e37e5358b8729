#pragma once

#include <pugixml.hpp>

#include "base/diagnostic.hpp"

namespace step {

// A whole XML file as a tree that knows the place of each element. Entities that the file itself declares are
// expanded, and nothing is fetched. Code may recurse on the tree, since its depth is limited.
class XmlDocument {
 public:
  // `text` is UTF-8. Throws Error at the place of a fault.
  XmlDocument(std::string text, std::string file);

  [[nodiscard]] pugi::xml_node root() const { return tree_.document_element(); }
  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] Position position(pugi::xml_node element) const;
  [[nodiscard]] Diagnostic diagnose(pugi::xml_node element, std::string message, std::string kind = {}) const;

 private:
  [[nodiscard]] Position position_at(std::size_t offset) const;
  void limit_depth() const;

  std::string file_;
  std::string text_;  // the tree points into it
  std::vector<std::size_t> line_starts_{0};
  pugi::xml_document tree_;
};

// The name of the root element in the first bytes of a file; empty if they do not reach it.
std::string_view root_name(std::string_view start);
// Without its prefix.
std::string_view unprefixed_name(pugi::xml_node element);
// Without the blanks around it; empty if it is absent.
std::string_view attribute_text(pugi::xml_node element, const char* name);

}  // namespace step
