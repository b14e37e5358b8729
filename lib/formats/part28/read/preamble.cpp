#include "formats/part28/read/preamble.hpp"

#include <fmt/format.h>

#include <map>

#include "base/text.hpp"
#include "express/catalog.hpp"
#include "formats/part28/header_fields.hpp"
#include "formats/part28/lexical.hpp"
#include "formats/part28/names.hpp"
#include "part21/reader.hpp"

namespace step::part28 {
namespace {

// IFC2X3 or IFC4, from the many addresses that such a schema has had; empty if `uri` is none of them.
std::string ifc_schema_in(std::string_view uri) {
  const std::string upper = to_upper(uri);
  for (std::size_t at = upper.find("IFC"); at != std::string::npos; at = upper.find("IFC", at + 1)) {
    const std::string_view version = std::string_view(upper).substr(at + 3);
    if (version.empty() || !is_digit(version[0])) continue;
    const bool has_minor = version.size() > 2 && version[1] == 'X' && is_digit(version[2]);
    return upper.substr(at, has_minor ? 6 : 4);
  }
  return {};
}

// The schema that a name, a namespace or the address of a file stands for; empty if it cannot be one.
std::string schema_named_by(std::string_view uri) {
  if (uri.find("://") != std::string_view::npos) {
    std::string ifc = ifc_schema_in(uri);
    if (!ifc.empty()) return ifc;
  }
  std::string name = to_upper(uri.substr(uri.find_last_of("/:#") + 1));
  if (name.ends_with(".EXP") || name.ends_with(".XSD")) name.resize(name.size() - 4);
  if (name == "AP239") return to_upper(ap239_arm) + "_LF";
  const bool is_name =
      !name.empty() && is_letter(name[0]) && std::all_of(name.begin(), name.end(), is_name_character);
  return is_name ? name : "";
}

class PreambleReader {
 public:
  PreambleReader(const std::string& file, Diagnostics& diagnostics)
      : file_(file), diagnostics_(diagnostics) {}

  // Of the units, only the start of the first one is looked at.
  void read(const Outline& outline) {
    std::size_t units = 0;
    bool has_read_unit = false;
    for (const Stretch& stretch : outline.stretches) {
      if (stretch.role == Stretch::Role::unit_tag && units++ > 0) continue;
      if (stretch.role == Stretch::Role::inside && std::exchange(has_read_unit, true)) continue;
      const Fragment fragment(stretch, file_, diagnostics_);
      if (stretch.role == Stretch::Role::root_tag || stretch.role == Stretch::Role::unit_tag) {
        read_tag(fragment, fragment.root().first_child());
      } else {
        read_nodes(fragment, stretch.role == Stretch::Role::inside);
      }
    }
    if (units > 0) return;
    throw Error(
        {.file = file_, .position = outline.stretches.front().start, .message = "the document has no <uos>"});
  }

  Preamble finish(SchemaFinder& schemas) {
    Preamble preamble{.is_ifcxml4 = is_ifcxml4_};
    std::vector<std::string> names = stated_;
    if (whole_header_) {
      const std::vector<std::string> listed = whole_header_->schemas();
      names.insert(names.end(), listed.begin(), listed.end());
    }
    if (names.empty()) names = implied_;
    preamble.schema = schemas.chosen();
    for (std::size_t i = 0; i < names.size() && !preamble.schema; ++i) {
      preamble.schema = schemas.catalog().find(std::span(names).subspan(i, 1));
      if (preamble.schema) std::swap(names.front(), names[i]);
    }
    preamble.header = whole_header_ ? std::move(*whole_header_) : new_header(preamble.schema, names);
    preamble.header.file = file_;
    apply_fields(preamble.header);
    if (!preamble.schema) preamble.schema = schemas.find(preamble.header);
    return preamble;
  }

 private:
  static Header new_header(const express::Schema* schema, const std::vector<std::string>& names) {
    if (schema && (!schema->is_cad_core() || names.empty()))
      return Header::for_schema(to_upper(schema->name()) +
                                (schema->is_stand_in() && !schema->is_cad_core() ? "_LF" : ""));
    return Header::for_schema(names.empty() ? "" : names.front());
  }

  // An element that no longer shows what the whole header says has been edited, and wins.
  void apply_fields(Header& header) const {
    for (const auto& [element, texts] : fields_) {
      if (whole_header_ && (texts == shown_texts(header, *element, Configuration::default_binding) ||
                            texts == shown_texts(header, *element, Configuration::ifcxml2x3))) {
        continue;
      }
      header.set_field(element->field, texts);
    }
  }

  void read_tag(const Fragment& fragment, XmlNode tag) {
    is_ifcxml4_ = is_ifcxml4_ || local_name(tag) == "ifcXML";
    const std::string_view name = tag.name();
    const std::string own_namespace =
        name == local_name(name) ? "xmlns" : "xmlns:" + std::string(name.substr(0, name.find(':')));
    for (const pugi::xml_attribute each : tag.attributes()) {
      const std::string_view key = each.name();
      if (key == "schema" && local_name(tag) == "uos")
        fragment.advise(tag, "<uos> has no attribute 'schema'");
      if (key == "xlmns") fragment.advise(tag, "xlmns is read as xmlns");
      for (const std::string_view word : words_of(each.value())) {
        // The ids of <express> elements, which may be missing.
        const bool is_id = word.starts_with("exp_") && split_id(word);
        const bool is_own = key == own_namespace && local_name(tag) != "iso_10303_28";
        if ((key == "express" || key == "schema") && !is_id) {
          add_name(stated_, word);
        } else if (is_own || word.starts_with("urn:iso10303-28:schema/") || !ifc_schema_in(word).empty()) {
          if (key.starts_with("xmlns") || key == "xlmns" || key.ends_with("schemaLocation"))
            add_name(implied_, word);
        }
      }
    }
    check_namespace(fragment, tag);
  }

  void check_namespace(const Fragment& fragment, XmlNode tag) {
    if (stated_.empty() || implied_.empty() || local_name(tag) != "uos") return;
    const std::string said = ifc_schema_in(stated_.front());
    if (said.empty() || !implied_.front().starts_with("IFC") || said == ifc_schema_in(implied_.front()))
      return;
    fragment.advise(tag, fmt::format("the namespace is that of {}, but the document names {}, which is used",
                                     implied_.front(), stated_.front()));
  }

  static void add_name(std::vector<std::string>& names, std::string_view uri) {
    std::string name = schema_named_by(uri);
    if (!name.empty()) names.push_back(std::move(name));
  }

  void read_nodes(const Fragment& fragment, bool in_unit) {
    bool is_first = true;
    for (const XmlNode node : fragment.root().children()) {
      const std::string_view name = local_name(node);
      if (node.type() == pugi::node_pi && name == "stepkit-header") read_whole_header(fragment, node);
      if (node.type() != pugi::node_element) continue;
      if (in_unit ? std::exchange(is_first, false) && is_header_element(node) : is_header_element(node)) {
        read_fields(fragment, node);
      } else if (in_unit) {
        return;
      } else if (name == "express") {
        const std::string named = schema_named_by(node.attribute("schema_name").value());
        if (!named.empty()) stated_.insert(stated_.begin(), named);
      } else if (name != "schema_population" && name != "schema" && name != "configuration") {
        fragment.warn(node, fmt::format("<{}> stands outside of <uos>, and is left out", node.name()),
                      "elements outside of <uos>");
      }
    }
  }

  void read_whole_header(const Fragment& fragment, XmlNode instruction) {
    // What the Part 21 reader has to say about the header, it said when the document was written.
    DiagnosticList repeated;
    try {
      const std::string file = percent_decode(instruction.value()) + "\nDATA;ENDSEC;END-ISO-10303-21;";
      const Model empty = part21::parse(file, repeated);
      Header header = empty.header();
      // Its lines are not those of the XML.
      header.entities.positions.assign(header.entities.size(), fragment.position(instruction));
      header.anchors.positions.assign(header.anchors.size(), fragment.position(instruction));
      whole_header_ = std::move(header);
    } catch (const Error& error) {
      fragment.fail(instruction, "stepkit-header holds no Part 21 header: " + error.diagnostic().message);
    }
  }

  void read_fields(const Fragment& fragment, XmlNode header) {
    const HeaderElement* last = header_elements.data();
    bool in_order = true;
    fragment.for_each_element(header, [&](XmlNode child) {
      const auto is_it = [&](const HeaderElement& each) {
        return equal_ignoring_case(each.name, local_name(child));
      };
      const auto* element = std::find_if(header_elements.begin(), header_elements.end(), is_it);
      if (element == header_elements.end()) {
        fragment.warn(child, fmt::format("the header has no field {}, so it is left out", child.name()));
        return;
      }
      in_order = in_order && std::exchange(last, element) <= element;
      add_texts(fragment, child, fields_[element]);
    });
    if (!in_order) fragment.advise(header, "the fields of the header are out of order");
  }

  // The element's own text, or a name and the lines of an address.
  static void add_texts(const Fragment& fragment, XmlNode field, std::vector<std::string>& texts) {
    std::string scratch;
    const auto add = [&](XmlNode node) { texts.emplace_back(fragment.text_of(node, scratch)); };
    if (!first_element(field)) return add(field);
    fragment.for_each_element(field, [&](XmlNode part) {
      if (local_name(part) != "address") return add(part);
      if (first_element(part)) return fragment.for_each_element(part, add);
      if (!trim(fragment.text_of(part, scratch)).empty()) add(part);
    });
  }

  const std::string& file_;
  Diagnostics& diagnostics_;
  std::vector<std::string> stated_;   // names of the schema, the surest first
  std::vector<std::string> implied_;  // those that namespaces suggest
  std::optional<Header> whole_header_;
  std::map<const HeaderElement*, std::vector<std::string>> fields_;
  bool is_ifcxml4_ = false;
};

}  // namespace

bool is_header_element(XmlNode element) {
  const std::string_view name = local_name(element);
  return (name == "header" || name == "iso_10303_28_header") && !element.attribute("id");
}

Preamble read_preamble(const Outline& outline, const std::string& file, SchemaFinder& schemas,
                       Diagnostics& diagnostics) {
  PreambleReader reader(file, diagnostics);
  reader.read(outline);
  return reader.finish(schemas);
}

}  // namespace step::part28
