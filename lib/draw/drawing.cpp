#include "draw/drawing.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "draw/blocks.hpp"
#include "draw/cycles.hpp"
#include "draw/placer.hpp"
#include "draw/read/elements.hpp"

namespace step::draw {
namespace {

Error no_schematic(const Model& model) {
  return Error(
      {.file = model.header().file,
       .message = "the file has no schematic",
       .hint = "step-draw draws the schematic elements of ISO/TS 10303-1205, not the shapes of parts"});
}

const Element& element_named(const Elements& elements, const std::string& wanted, const Model& model) {
  std::vector<std::string_view> names;
  for (const Element& element : elements) {
    if (element.name == wanted) return element;
    names.push_back(element.name);
  }
  for (const Element& element : elements) {
    if (wanted.substr(wanted.starts_with('#') ? 1 : 0) == std::to_string(element.id())) return element;
  }
  throw Error({.file = model.header().file,
               .message = fmt::format("no schematic element is called '{}'", wanted),
               .hint = did_you_mean(wanted, names)});
}

std::vector<const Element*> default_sheets(const Elements& elements) {
  using Test = bool (*)(const Element&);
  constexpr Test tests[] = {
      [](const Element& each) { return each.is_drawing && !each.is_source; },
      [](const Element& each) { return !each.is_source && !each.usages.empty(); },
      [](const Element& each) { return !each.is_source; },
      // What is left is a cycle.
      [](const Element& each) { return !each.is_occurrence; },
      [](const Element& /*each*/) { return true; },
  };
  std::vector<const Element*> found;
  for (const Test test : tests) {
    for (const Element& element : elements) {
      if (test(element)) found.push_back(&element);
    }
    if (!found.empty()) break;
  }
  return found;
}

std::unordered_map<Id, Box> paper_sizes(DrawingFile& file) {
  std::unordered_map<Id, Box> sizes;
  for (const Instance instance : file.all({"presentation_size"})) {
    Instance sheet = file.follow(instance, "unit");
    if (file.is(sheet, "area_in_set")) sheet = file.follow(sheet, "area");
    try {
      Geometry geometry(file, sheet);
      geometry.box(geometry.follow(instance, "size")).extend(sizes[sheet.id()], {}, 0);
    } catch (const Undrawable& undrawable) {
      file.warn_once(undrawable.instance, undrawable.fault + ", so the sheet has no size");
    }
  }
  return sizes;
}

}  // namespace

void require_schematic(const Model& model, SchemaFinder& schemas) {
  const express::Schema* schema = schemas.find(model.header());
  if (schema && schema->find_entity("schematic_element")) return;
  for (const Instance instance : model) {
    for (const Record record : instance.records()) {
      if (record.type.name().find("SCHEMATIC_ELEMENT") == std::string_view::npos) continue;
      throw Error(
          model.diagnose(instance, "the file's schema is missing, or has no schematic elements",
                         "try --schema functional_data_and_schematic_representation_mim, or its _arm"));
    }
  }
  throw no_schematic(model);
}

Drawing make_drawing(DrawingFile& file, const std::vector<std::string>& chosen) {
  Drawing drawing{read_elements(file), {}};
  if (drawing.elements.empty()) throw no_schematic(file.model());
  std::vector<const Element*> roots =
      chosen.empty() ? default_sheets(drawing.elements) : std::vector<const Element*>();
  for (const std::string& name : chosen)
    roots.push_back(&element_named(drawing.elements, name, file.model()));
  if (chosen.empty()) warn_of_undrawn_cycles(file, drawing.elements, roots);

  std::unordered_map<Id, Box> papers = paper_sizes(file);
  Placer placer(file);
  for (const Element* root : roots) drawing.sheets.push_back({placer.place_sheet(*root), papers[root->id()]});
  if (placer.has_geometry()) {
    placer.report_formless();
    return drawing;
  }
  file.note("the schematic has no geometry, as is usual in an ARM, so its elements are laid out as blocks");
  for (Sheet& sheet : drawing.sheets) lay_out_as_blocks(sheet);
  return drawing;
}

}  // namespace step::draw
