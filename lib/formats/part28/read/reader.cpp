#include "base/text.hpp"
#include "express/catalog.hpp"
#include "formats/part28/lexical.hpp"
#include "formats/part28/read/instance_reader.hpp"
#include "formats/part28/read/preamble.hpp"

namespace step::part28 {
namespace {

// Calls `visit(name, value)` for each name="value" of a processing instruction.
void for_each_setting(XmlNode instruction, auto visit) {
  const std::vector<std::string_view> pieces = split(instruction.value(), '"');
  for (std::size_t i = 0; i + 1 < pieces.size(); i += 2) {
    visit(trim(pieces[i].substr(0, pieces[i].find('='))), percent_decode(pieces[i + 1]));
  }
}

bool has_inverse_accessors(const Outline& outline, const express::Schema& schema) {
  std::unordered_set<std::string> used;
  for (const std::string_view name : outline.element_names) used.insert(to_lower(name));
  for (const express::Entity* entity : schema.entities()) {
    for (const express::Attribute& attribute : entity->attributes) {
      if (attribute.inverse_of && used.contains(to_lower(attribute.name))) return true;
    }
  }
  return false;
}

// One pass over the units of a document.
class UnitReader {
 public:
  UnitReader(const Outline& outline, const Preamble& preamble, const InverseLinks& links, Sink& sink,
             Diagnostics& diagnostics)
      : outline_(outline),
        header_(preamble.header),
        diagnostics_(diagnostics),
        emitter_(sink, preamble.header),
        finder_(preamble.schema, missing_schema(preamble.header), outline.highest_id, preamble.is_ifcxml4),
        instances_(finder_, emitter_, links) {}

  InverseLinks read() {
    const auto is_unit = [](const Stretch& stretch) { return stretch.role == Stretch::Role::unit_tag; };
    has_several_units_ = std::count_if(outline_.stretches.begin(), outline_.stretches.end(), is_unit) > 1;
    for (const Stretch& stretch : outline_.stretches) {
      if (!is_unit(stretch) && stretch.role != Stretch::Role::inside) continue;
      const Fragment fragment(stretch, header_.file, diagnostics_);
      is_unit(stretch) ? begin_unit(fragment.root().first_child()) : read_nodes(fragment);
    }
    open_section();
    finder_.numbering().report_undefined(header_.file, diagnostics_);
    emitter_.finish(trailer_);
    return instances_.take_links();
  }

 private:
  static Diagnostic missing_schema(const Header& header) {
    const std::vector<std::string> names = header.schemas();
    if (!names.empty() && !names.front().empty()) return express::missing_schema(names).diagnostic();
    return {.message = "the document does not name its schema", .hint = "name it with --schema"};
  }

  void begin_unit(XmlNode tag) {
    open_section();
    ++units_;
    is_at_start_ = true;
    unopened_.emplace();
    if (!has_several_units_) return;
    unopened_->name = tag.attribute("id").as_string(("uos_" + std::to_string(units_)).c_str());
    unopened_->schemas = header_.schemas();
  }

  // A unit's section waits for its first instance, since an instruction may say more about it.
  void open_section() {
    if (unopened_) emitter_.section(*std::exchange(unopened_, std::nullopt));
  }

  void read_nodes(const Fragment& fragment) {
    finder_.enter(fragment);
    for (const XmlNode node : fragment.root().children()) {
      if (node.type() == pugi::node_pi) {
        read_instruction(node);
      } else if (node.type() != pugi::node_element) {
        fragment.require_blank(node);
      } else {
        if (std::exchange(is_at_start_, false) && is_header_element(node)) continue;
        open_section();
        instances_.read(node);
      }
    }
  }

  void read_instruction(XmlNode instruction) {
    const std::string_view target = instruction.name();
    if (target == "stepkit-section") {
      Section section;
      for_each_setting(instruction, [&](std::string_view name, std::string value) {
        if (name == "name") section.name = value;
        if (name == "schema") section.schemas.push_back(std::move(value));
      });
      unopened_ = std::move(section);
      open_section();
    } else if (target == "stepkit-signature") {
      for_each_setting(instruction, [&](std::string_view /*name*/, std::string value) {
        const auto is_base64 = [](char c) {
          return is_name_character(c) || is_space(c) || c == '+' || c == '/' || c == '=';
        };
        if (!std::all_of(value.begin(), value.end(), is_base64)) {
          finder_.fragment().fail(instruction, "a signature must be Base64");
        }
        trailer_.signatures.push_back(std::move(value));
      });
    }
  }

  const Outline& outline_;
  const Header& header_;
  Diagnostics& diagnostics_;
  Emitter emitter_;
  InstanceFinder finder_;
  InstanceReader instances_;
  Trailer trailer_;
  std::optional<Section> unopened_;
  std::size_t units_ = 0;
  bool has_several_units_ = false;
  bool is_at_start_ = false;
};

struct DeafSink : Sink {
  void consume(const Batch& /*batch*/, Prepared& /*prepared*/) override {}
};

struct DeafDiagnostics : Diagnostics {
  void report(const Diagnostic& /*diagnostic*/) override {}
};

}  // namespace

void read(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics) {
  const Bytes text = read_document(input, diagnostics);
  const Outline outline = outline_of(text.view(), input.name());
  const Preamble preamble = read_preamble(outline, input.name(), schemas, diagnostics);
  InverseLinks links;
  // An inverse attribute can add to an instance that came before it, so those are found in a pass of their
  // own.
  if (preamble.schema && has_inverse_accessors(outline, *preamble.schema)) {
    DeafSink no_sink;
    DeafDiagnostics no_diagnostics;
    links = UnitReader(outline, preamble, links, no_sink, no_diagnostics).read();
  }
  UnitReader(outline, preamble, links, sink, diagnostics).read();
}

}  // namespace step::part28
