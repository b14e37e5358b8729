#include "formats/part28/read/unit_reader.hpp"

#include "base/in_order.hpp"
#include "base/text.hpp"
#include "express/catalog.hpp"
#include "formats/part28/lexical.hpp"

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

Diagnostic lack_of_schema(const Header& header) {
  const std::vector<std::string> names = header.schemas();
  if (!names.empty() && !names.front().empty()) return express::missing_schema(names).diagnostic();
  return {.message = "the document does not name its schema", .hint = "name it with --schema"};
}

struct DeafSink : Sink {
  void consume(const Batch& /*batch*/, Prepared& /*prepared*/) override {}
};

struct DeafDiagnostics : Diagnostics {
  void report(const Diagnostic& /*diagnostic*/) override {}
};

}  // namespace

UnitReader::UnitReader(const Preamble& preamble, const InverseLinks& links, Sink& sink,
                       Diagnostics& diagnostics)
    : preamble_(preamble),
      links_(links),
      sink_(sink),
      diagnostics_(diagnostics),
      emitter_(sink, preamble.header),
      finder_(preamble.schema, lack_of_schema(preamble.header), {}, preamble.is_ifcxml4),
      instances_(finder_, emitter_, links) {}

void UnitReader::read(const Outline& outline, NumberedId highest_id, bool on_threads) {
  finder_.start_afresh(highest_id);
  has_several_units_ = units_ + outline.unit_count() > 1;
  const std::span stretches = outline.stretches;
  for (const Stretch& stretch : stretches.subspan(on_threads ? read_on_threads(stretches, highest_id) : 0))
    read_stretch(stretch);
}

// Returns how many it has read: it stops where the threads' work is mostly in vain.
std::size_t UnitReader::read_on_threads(std::span<const Stretch> stretches, NumberedId highest_id) {
  constexpr std::size_t fewest_stretches = 6;
  constexpr std::size_t largest_stretch = std::size_t{4} << 20;
  if (stretches.size() < fewest_stretches) return 0;
  std::size_t fetched = 0;
  std::size_t taken = 0;
  std::size_t in_vain = 0;
  process_in_order(
      [&] { return StretchWork(preamble_, highest_id, links_); },
      [&](StretchWork& work) {
        if (fetched == stretches.size()) return false;
        work.stretch = stretches[fetched++];
        return true;
      },
      [&](StretchWork& work) {
        work.outcome = StretchWork::Outcome::needs_order;
        if (work.stretch.role == Stretch::Role::inside && work.stretch.text.size() < largest_stretch)
          work.build(sink_);
      },
      [&](StretchWork& work) {
        take(work);
        if (work.outcome != StretchWork::Outcome::built) ++in_vain;
        return in_vain < fewest_stretches + ++taken / 4;
      });
  return taken;
}

void UnitReader::take(StretchWork& work) {
  if (work.outcome != StretchWork::Outcome::built || is_at_start_) return read_stretch(work.stretch);
  if (!work.builder.batch().empty()) open_section();
  emitter_.pass_on(work.builder.batch(), work.prepared);
}

InverseLinks UnitReader::finish() {
  open_section();
  finder_.numbering().report_undefined(preamble_.header.file, diagnostics_);
  emitter_.finish(trailer_);
  return instances_.take_links();
}

void UnitReader::read_stretch(const Stretch& stretch) {
  if (stretch.role != Stretch::Role::unit_tag && stretch.role != Stretch::Role::inside) return;
  const Fragment fragment(stretch, preamble_.header.file, diagnostics_);
  stretch.role == Stretch::Role::unit_tag ? begin_unit(fragment.root().first_child()) : read_nodes(fragment);
}

void UnitReader::begin_unit(XmlNode tag) {
  open_section();
  ++units_;
  is_at_start_ = true;
  unopened_.emplace();
  if (!has_several_units_) return;
  unopened_->name = tag.attribute("id").as_string(("uos_" + std::to_string(units_)).c_str());
  unopened_->schemas = preamble_.header.schemas();
}

// A unit's section waits for its first instance, since an instruction may say more about it.
void UnitReader::open_section() {
  if (unopened_) emitter_.section(*std::exchange(unopened_, std::nullopt));
}

void UnitReader::read_nodes(const Fragment& fragment) {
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

void UnitReader::read_instruction(XmlNode instruction) {
  const std::string_view target = instruction.name();
  if (target == "stepkit-section") {
    Section section;
    for_each_setting(instruction, [&](std::string_view name, std::string value) {
      if (name == "name") section.name = value;
      if (name == "schema") section.schemas.push_back(std::move(value));
    });
    has_met_section_instruction_ = true;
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

InverseLinks find_inverse_links(const Outline& outline, const Preamble& preamble, bool on_threads) {
  if (!preamble.schema || !has_inverse_accessors(outline, *preamble.schema)) return {};
  DeafSink no_sink;
  DeafDiagnostics no_diagnostics;
  const InverseLinks none;
  UnitReader units(preamble, none, no_sink, no_diagnostics);
  units.read(outline, outline.highest_id, on_threads);
  return units.finish();
}

}  // namespace step::part28
