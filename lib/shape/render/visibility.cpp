#include "shape/render/visibility.hpp"

#include <fmt/format.h>

namespace step::shape {

Visibility::Visibility(const ShapeAssembly& assembly) {
  find_hidden(assembly.data());
  const auto for_each_body = [](const ShapedProduct& product, const auto& visit) {
    for (const PartUse& use : product.own) std::ranges::for_each(use.bodies, visit);
  };
  bool shows_any = false;
  for (const ShapedProduct& product : assembly.products())
    for_each_body(product, [&](const product::Body& body) { shows_any = shows_any || shows(body); });
  if (!shows_any) hidden_.clear();

  std::set<Id> left_out;
  for (const ShapedProduct& product : assembly.products()) {
    bool has_faces = false;
    for_each_body(product, [&](const product::Body& body) {
      has_faces = has_faces || (body.kind != product::BodyKind::wire && shows(body));
    });
    for_each_body(product, [&](const product::Body& body) {
      if (has_faces && body.kind == product::BodyKind::wire) hidden_.insert(body.item.id());
      if (!shows(body)) left_out.insert(body.item.id());
    });
  }
  if (!left_out.empty())
    assembly.data().note(
        fmt::format("{} left out as hidden or as construction curves; --all shows everything",
                    left_out.size() == 1 ? "1 body is" : fmt::format("{} bodies are", left_out.size())));
}

void Visibility::find_hidden(product::Population& data) {
  for (const Instance invisibility : data.all({"INVISIBILITY"})) {
    if (data.is(invisibility, "CONTEXT_DEPENDENT_INVISIBILITY")) continue;
    for (const Instance item : data.members(invisibility, "invisible_items")) hidden_.insert(item.id());
  }
  if (hidden_.empty()) return;
  // An item with several layers or styles shows if one of them does.
  const auto hide_within = [&](EntityName entity, AttributeName attribute) {
    std::map<Id, bool> is_shown;
    for (const Instance holder : data.all({entity})) {
      // Such a style is for one occurrence or view only.
      if (data.is(holder, "OVER_RIDING_STYLED_ITEM") && data.has(holder, "style_context")) continue;
      for (const Instance item : data.members(holder, attribute)) is_shown[item.id()] |= shows(holder.id());
    }
    for (const auto& [item, shown] : is_shown)
      if (!shown) hidden_.insert(item);
  };
  hide_within("PRESENTATION_LAYER_ASSIGNMENT", "assigned_items");
  hide_within("STYLED_ITEM", "styled_item.item");
  // Some exporters hide the shells of a surface model, or each curve of a set.
  for (const Instance body : data.all({"SHELL_BASED_SURFACE_MODEL", "GEOMETRIC_SET"})) {
    const std::vector<Instance> members = data.members(
        body, data.has(body, "elements") ? AttributeName("elements") : AttributeName("sbsm_boundary"));
    if (std::ranges::none_of(members, [&](Instance member) { return shows(member.id()); }))
      hidden_.insert(body.id());
  }
}

std::vector<bool> Visibility::shown_parts(const ShapeAssembly& assembly) const {
  std::vector<bool> shown(assembly.parts().size());
  for (const ShapedProduct& product : assembly.products())
    for (const PartUse& use : product.own)
      if (std::ranges::any_of(use.bodies, [&](const product::Body& body) { return shows(body); }))
        shown[use.part] = true;
  return shown;
}

}  // namespace step::shape
