#include <fmt/format.h>

#include <optional>

#include "base/text.hpp"
#include "classify/libraries/ontology.hpp"
#include "formats/xml_document.hpp"

namespace step::classify {
namespace {

// The value of the nearest attribute of that name, on the element or around it.
std::string_view inherited(pugi::xml_node element, const char* name) {
  for (; element; element = element.parent())
    if (const pugi::xml_attribute found = element.attribute(name)) return found.value();
  return {};
}

class RdfXmlReader {
 public:
  RdfXmlReader(std::string_view text, const std::string& file, Ontology& ontology)
      : document_(std::string(text), file), ontology_(ontology) {}

  void read() {
    const pugi::xml_node root = document_.root();
    if (uri_of(root.name(), root) != rdf("RDF")) {
      Diagnostic refusal = document_.diagnose(
          root, fmt::format("this is XML with the root <{:.80}>, not RDF/XML", root.name()));
      refusal.hint = "save the ontology as RDF/XML or Turtle";
      throw Error(std::move(refusal));
    }
    read_nodes(root);
  }

 private:
  static std::string rdf(std::string_view name) { return std::string(rdf_namespace).append(name); }

  // Of the name of an element or an attribute.
  std::string uri_of(std::string_view name, pugi::xml_node element) {
    const std::size_t colon = name.find(':');
    const std::string_view prefix = colon == std::string_view::npos ? "" : name.substr(0, colon);
    if (prefix == "xml" || prefix == "xmlns") return {};
    const std::string_view space =
        inherited(element, (prefix.empty() ? "xmlns" : fmt::format("xmlns:{}", prefix)).c_str());
    if (space.empty() && !prefix.empty())
      throw Error(document_.diagnose(element, fmt::format("the prefix of '{:.80}' is not declared", name)));
    return std::string(space).append(name.substr(colon + 1));
  }

  static std::string resolved(std::string_view reference, pugi::xml_node element) {
    if (reference.find(':') < reference.find_first_of("/#")) return std::string(reference);
    std::string_view base = inherited(element, "xml:base");
    base = base.substr(0, base.find('#'));
    if (reference.starts_with('/'))
      base = base.substr(0, base.find('/', base.find("//") + 2));
    else if (!reference.empty() && !reference.starts_with('#'))
      base = base.substr(0, base.rfind('/') + 1);
    return std::string(base).append(reference);
  }

  std::optional<std::string_view> rdf_attribute(pugi::xml_node element, std::string_view name) {
    for (const pugi::xml_attribute attribute : element.attributes()) {
      const std::string_view own = attribute.name();
      if (own.ends_with(name) && (own == name || uri_of(own, element) == rdf(name))) return attribute.value();
    }
    return std::nullopt;
  }

  // Returns the name of the last one.
  std::string read_nodes(pugi::xml_node parent) {
    std::string subject;
    for (const pugi::xml_node node : parent.children()) {
      if (node.type() != pugi::node_element) continue;
      const auto about = rdf_attribute(node, "about");
      const auto id = rdf_attribute(node, "ID");
      subject = about ? resolved(*about, node) : id ? resolved(fmt::format("#{}", *id), node) : "";
      add(node, subject, rdf("type"), uri_of(node.name(), node), false);
      for (const pugi::xml_attribute attribute : node.attributes()) {
        const std::string predicate = uri_of(attribute.name(), node);
        add(node, subject, predicate, attribute.value(), predicate != rdf("type"));
      }
      read_properties(node, subject);
    }
    return subject;
  }

  void read_properties(pugi::xml_node node, const std::string& subject) {
    for (const pugi::xml_node property : node.children()) {
      if (property.type() != pugi::node_element) continue;
      const std::string predicate = uri_of(property.name(), property);
      const std::string_view form = rdf_attribute(property, "parseType").value_or("");
      const bool has_nodes =
          property.find_child([](pugi::xml_node child) { return child.type() == pugi::node_element; });
      if (const auto resource = rdf_attribute(property, "resource")) {
        add(property, subject, predicate, resolved(*resource, property), false);
      } else if (form == "Resource") {
        read_properties(property, "");
      } else if (has_nodes && form != "Literal") {
        const std::string object = read_nodes(property);
        add(property, subject, predicate, form == "Collection" ? "" : object, false);
      } else {
        add(property, subject, predicate, all_text(property), true);
      }
    }
  }

  static std::string all_text(pugi::xml_node node) {
    std::string text = node.value();
    for (const pugi::xml_node child : node.children()) text += all_text(child);
    return text;
  }

  void add(pugi::xml_node place, std::string_view subject, std::string_view predicate,
           std::string_view object, bool is_literal) {
    ontology_.add({subject, predicate, object, is_literal, is_literal ? inherited(place, "xml:lang") : "",
                   document_.position(place)});
  }

  XmlDocument document_;
  Ontology& ontology_;
};

}  // namespace

void read_rdf_xml(std::string_view text, const std::string& file, Ontology& ontology) {
  RdfXmlReader(text, file, ontology).read();
}

}  // namespace step::classify
