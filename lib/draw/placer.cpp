#include "draw/placer.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace step::draw {
namespace {

const Element::Link* superset_link(const Element& occurrence, bool to_occurrence) {
  for (const Element::Link& link : occurrence.supersets) {
    if (link.target->is_occurrence == to_occurrence) return &link;
  }
  return nullptr;
}

}  // namespace

Placed Placer::place_sheet(const Element& sheet) {
  annotations_.begin_sheet(sheet.instance);
  open_ = {&sheet};
  Placed placed{.occurrence = &sheet, .symbolizes = sheet.symbolized};
  if (!sheet.is_occurrence) {
    fill_form(sheet, placed);
    return placed;
  }
  placed.symbolizes.clear();
  fill_occurrence(sheet, placed.children.emplace_back());
  return placed;
}

void Placer::report_formless() {
  for (const auto& [id, element] : formless_)
    file_.warn_once(element->instance, "has no form in the file, and is drawn as a box");
}

std::vector<const Element*> Placer::lineage_of(const Element& occurrence) {
  std::vector<const Element*> lineage{&occurrence};
  while (const Element::Link* link = superset_link(*lineage.back(), true)) {
    if (std::find(lineage.begin(), lineage.end(), link->target) != lineage.end()) {
      file_.warn_once(link->instance,
                      fmt::format("defines '{}' from itself, and is not followed", link->target->name));
      break;
    }
    if (lineage.size() > deepest) break;
    lineage.push_back(link->target);
  }
  return lineage;
}

const Element& Placer::most_specific(const Element& occurrence) const {
  const Element* specific = &occurrence;
  for (std::size_t steps = 0; steps < deepest; ++steps) {
    const auto found = replacements_.find(specific);
    if (found == replacements_.end() || found->second.empty()) break;
    specific = found->second.back();
  }
  return *specific;
}

bool Placer::enter(const Element::Link& link) {
  if (++placed_ > most_placed) {
    throw Error(file_.model().diagnose(
        link.instance, fmt::format("the drawing unfolds into more than {} symbols", most_placed)));
  }
  if (annotations_.is_invisible(link.instance) || annotations_.is_invisible(link.target->instance))
    return false;
  if (std::find(open_.begin(), open_.end(), link.target) != open_.end()) {
    file_.warn_once(link.instance,
                    fmt::format("puts '{}' inside itself, and is not followed", link.target->name));
    return false;
  }
  if (open_.size() > deepest) {
    throw Error(file_.model().diagnose(link.instance,
                                       fmt::format("schematic elements nest more than {} deep", deepest)));
  }
  open_.push_back(link.target);
  has_geometry_ = has_geometry_ || link.transform != PlaneTransform();
  return true;
}

void Placer::place(const Element::Link& link, Placed& parent) {
  if (!link.target->is_occurrence) return borrow_form(link, parent);
  const Element& occurrence = most_specific(*link.target);
  if (annotations_.is_invisible(occurrence.instance) || !enter(link)) return;
  Placed placed{.transform = link.transform, .layers = annotations_.layers_of(link.instance)};
  fill_occurrence(occurrence, placed);
  parent.children.push_back(std::move(placed));
  open_.pop_back();
}

void Placer::fill_occurrence(const Element& occurrence, Placed& placed) {
  const std::vector<const Element*> lineage = lineage_of(occurrence);
  placed.occurrence = &occurrence;
  for (std::string& layer : annotations_.layers_of(occurrence.instance))
    placed.layers.push_back(std::move(layer));
  const Element::Link* form = nullptr;
  for (const Element* each : lineage) {
    if (!form) form = superset_link(*each, false);
    if (placed.symbolizes.empty()) placed.symbolizes = each->symbolized;
  }

  std::vector<const Element*> replaced;
  std::vector<const Element::Link*> loose_parts;
  for (auto each = lineage.rbegin(); each != lineage.rend(); ++each) {
    for (const Element::Link& part : (*each)->parts) {
      // A part that a usage places is drawn there.
      if (part.target->is_used) continue;
      if (const Element::Link* general = superset_link(*part.target, true)) {
        replacements_[replaced.emplace_back(general->target)].push_back(part.target);
      } else {
        loose_parts.push_back(&part);
      }
    }
  }
  fill_form(occurrence, placed);
  if (form) {
    placed.definition = form->target;
    if (placed.symbolizes.empty()) placed.symbolizes = form->target->symbolized;
    borrow_form(*form, placed);
  }
  for (const Element::Link* part : loose_parts) place(*part, placed);
  for (const Element* general : replaced) replacements_[general].pop_back();
}

void Placer::borrow_form(const Element::Link& link, Placed& parent) {
  if (!enter(link)) return;
  Placed borrowed{.transform = link.transform, .layers = annotations_.layers_of(link.target->instance)};
  fill_form(*link.target, borrowed);
  parent.children.push_back(std::move(borrowed));
  open_.pop_back();
}

void Placer::fill_form(const Element& element, Placed& placed) {
  // In the ARM, items are not geometry.
  const bool is_mim = file_.is(element.instance, "presentation_representation");
  if (is_mim) placed.figures = annotations_.of(element.instance);
  has_geometry_ = has_geometry_ || (is_mim && !placed.figures->empty());
  for (const Element::Link& base : element.derivations) borrow_form(base, placed);
  for (const Element::Link& usage : element.usages) place(usage, placed);

  const bool is_empty =
      is_mim && placed.figures->empty() && element.derivations.empty() && element.usages.empty();
  if (is_empty && file_.is(element.instance, "implicit_schematic_element_definition")) {
    placed.figures = std::make_shared<std::vector<Figure>>(Annotations::stand_in(element.name));
    formless_[element.id()] = &element;
  }
}

}  // namespace step::draw
