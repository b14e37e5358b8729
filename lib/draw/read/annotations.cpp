#include "draw/read/annotations.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"

namespace step::draw {

constexpr std::size_t deepest_annotation = 64;

// The representation being read.
struct Annotations::Scope {
  Scope(DrawingFile& file, Instance representation)
      : holder(representation), geometry(file, holder), styles(file, geometry) {}

  Instance holder;
  Geometry geometry;
  Styles styles;
  std::vector<Figure> figures;
};

Annotations::Annotations(DrawingFile& file) : file_(file), invisibilities_(file.all({"invisibility"})) {
  for (const Instance layer : file.all({"presentation_layer_assignment"}))
    for (const Instance item : file.members(layer, "assigned_items")) layers_[item.id()].push_back(layer);
}

void Annotations::begin_sheet(Instance sheet) {
  std::set<Id> invisible;
  for (const Instance invisibility : invisibilities_) {
    const Instance context = file_.follow(invisibility, "presentation_context");
    if (context && context != sheet && file_.follow(context, "presentation") != sheet) continue;
    for (const Instance item : file_.members(invisibility, "invisible_items")) invisible.insert(item.id());
  }
  if (invisible != invisible_) known_.clear();
  invisible_ = std::move(invisible);
}

std::vector<std::string> Annotations::layers_of(Instance instance) const {
  std::vector<std::string> names;
  if (const auto found = layers_.find(instance.id()); found != layers_.end()) {
    for (const Instance layer : found->second) names.push_back(file_.text(layer, "name"));
  }
  return names;
}

bool Annotations::is_invisible(Instance instance) const {
  const auto is_listed = [&](Instance each) { return invisible_.contains(each.id()); };
  const auto layers = layers_.find(instance.id());
  return is_listed(instance) ||
         (layers != layers_.end() && std::all_of(layers->second.begin(), layers->second.end(), is_listed));
}

std::vector<Figure> Annotations::stand_in(const std::string& name) {
  constexpr double side = 6;
  constexpr Rgb grey = 0x808080;
  return {{Stroke{Contour::rectangle({-side / 2, -side / 2}, {side, side}), {grey, 0.18, {1, 0.5}, false}}},
          {Label{name, PlaneTransform::at({0, side / 2 + 1}), 1.5, grey, Label::Anchor::middle}}};
}

DrawnFigures Annotations::of(Instance representation, const Style& style) {
  const std::pair key(representation.id(), style.key());
  if (const auto known = known_.find(key); known != known_.end()) {
    const std::size_t depth = open_.size() + known->second.depth;
    if (depth > deepest_annotation)
      throw Undrawable{open_.back(), fmt::format("nests more than {} deep", deepest_annotation)};
    reached_ = std::max(reached_, depth);
    return known->second.figures;
  }
  const std::size_t reached_outside = std::exchange(reached_, open_.size());
  Scope scope(file_, representation);
  const std::vector<Instance> items = file_.members(representation, "items");
  std::set<Id> overridden;
  for (const Instance item : items) {
    if (const Instance old = file_.follow(item, "over_ridden_style")) overridden.insert(old.id());
  }
  try {
    add_blanking(scope, representation);
  } catch (const Undrawable& undrawable) {
    file_.warn_once(undrawable.instance, undrawable.fault + ", so nothing is blanked");
  }
  for (const Instance item : items) {
    if (!overridden.contains(item.id())) add_guarded(scope, item, style);
  }
  DrawnFigures figures = std::make_shared<std::vector<Figure>>(std::move(scope.figures));
  known_[key] = {figures, reached_ - open_.size()};
  reached_ = std::max(reached_, reached_outside);
  return figures;
}

void Annotations::add_guarded(Scope& scope, Instance item, const Style& style) {
  constexpr std::size_t most_items = 10'000'000;
  if (++items_read_ > most_items) {
    throw Error(file_.model().diagnose(item, fmt::format("the drawing has more than {} items", most_items)));
  }
  if (is_invisible(item)) return;
  if (open_.size() >= deepest_annotation || std::find(open_.begin(), open_.end(), item) != open_.end()) {
    file_.warn_once(item,
                    fmt::format("lies inside itself, or inside more than {} others, and is not drawn there",
                                deepest_annotation));
    return;
  }
  open_.push_back(item);
  reached_ = std::max(reached_, open_.size());
  const std::size_t before = scope.figures.size();
  try {
    add(scope, item, style);
  } catch (const Undrawable& undrawable) {
    file_.warn_once(undrawable.instance, undrawable.fault + ", and is not drawn");
  }
  open_.pop_back();
  for (const std::string& layer : layers_of(item)) {
    for (std::size_t i = before; i < scope.figures.size(); ++i) scope.figures[i].layers.push_back(layer);
  }
}

void Annotations::add(Scope& scope, Instance item, const Style& style) {
  Geometry& geometry = scope.geometry;
  const auto add_all = [&](AttributeName attribute) {
    for (const Instance member : file_.members(item, attribute)) add_guarded(scope, member, style);
  };
  if (file_.is(item, "placement") || file_.is(item, "planar_extent") || file_.is(item, "symbol_target") ||
      file_.is(item, "cartesian_transformation_operator")) {
    return;
  }
  if (file_.is(item, "styled_item")) {
    add_styled(scope, item, style);
  } else if (file_.is(item, "mapped_item")) {
    const Instance source = geometry.follow(geometry.follow(item, "mapping_source"), "mapped_representation");
    // The relationships between elements are not annotation.
    if (file_.is(source, "schematic_element")) return;
    add_blanking(scope, item);
    scope.figures.push_back({Inset{mapping_transform(file_, item, geometry), of(source, style)}});
  } else if (file_.is(item, "curve")) {
    scope.figures.push_back({Stroke{geometry.path(item), scope.styles.pen(style.curve, style)}});
  } else if (file_.is(item, "point")) {
    if (style.point) scope.figures.push_back(scope.styles.marker(geometry.point(item), style));
  } else if (file_.is(item, "text_literal")) {
    add_text(scope, item, style);
  } else if (file_.is(item, "composite_text")) {
    add_blanking(scope, item);
    add_all("collected_text");
  } else if (file_.is(item, "geometric_set")) {
    add_all("elements");
  } else if (file_.is(item, "draughting_callout")) {
    add_all("contents");
  } else if (file_.is(item, "annotation_fill_area")) {
    const Instance target =
        open_.size() > 1 ? file_.follow(open_[open_.size() - 2], "fill_style_target") : Instance();
    add_area(scope, item, target ? geometry.point(target) : Point(), style);
  } else if (file_.is(item, "defined_symbol")) {
    const Instance symbol = geometry.follow(item, "definition");
    file_.warn_once(symbol, "has its form outside the file, and is drawn as a box");
    const std::string name = file_.text(symbol, {"item_id", "name"});
    scope.figures.push_back({Inset{geometry.frame(geometry.follow(item, "target")),
                                   std::make_shared<std::vector<Figure>>(stand_in(name))}});
  } else {
    throw Undrawable{item, "is no annotation of a schematic"};
  }
}

void Annotations::add_styled(Scope& scope, Instance styled, const Style& outer) {
  add_guarded(scope, scope.geometry.follow(styled, "item"), scope.styles.of(styled, scope.holder, outer));
}

void Annotations::add_area(Scope& scope, Instance item, Point origin, const Style& style) {
  Area area;
  for (const Instance boundary : file_.members(item, "boundaries")) {
    area.outline.lift();
    area.outline.add(scope.geometry.path(boundary));
  }
  for (const Instance fill : file_.members(style.fill, "fill_styles")) {
    if (file_.is(fill, "fill_area_style_colour")) {
      area.colour = scope.styles.colour(file_.follow(fill, "fill_colour"), style);
    } else if (file_.is(fill, "fill_area_style_hatching")) {
      area.hatchings.push_back(scope.styles.hatching(fill, origin, style));
    } else if (file_.is(fill, "fill_area_style_tiles")) {
      area.tilings.push_back(tiling(scope, fill, origin, style));
    } else {
      file_.warn_once(fill, "has its pattern outside the file, and is drawn as plain hatching");
      area.hatchings.push_back({{.width = 0.13}, PlaneTransform::at(origin, Point{1, 1}.unit()), {0, 3}});
    }
  }
  scope.figures.push_back({std::move(area)});
}

Tiling Annotations::tiling(Scope& scope, Instance tiles, Point origin, const Style& style) {
  Geometry& geometry = scope.geometry;
  const Instance repeat = geometry.follow(tiles, "tiling_pattern");
  const PlaneTransform cell{geometry.vector(geometry.follow(repeat, "repeat_factor")),
                            geometry.vector(geometry.follow(repeat, "second_repeat_factor")), origin};
  if (!std::isnormal(cell.scale())) throw Undrawable{tiles, "has tiles without area"};
  Scope tile(file_, scope.holder);
  const Style plain{.colour = style.colour};
  for (const Instance shape : file_.members(tiles, "tiles")) {
    if (Instance curve = file_.follow(shape, "closed_curve")) {
      if (file_.is(curve, "styled_item")) curve = geometry.follow(curve, "item");
      tile.figures.push_back(
          {Area{geometry.path(curve), scope.styles.colour(file_.follow(shape, "region_colour"), plain)}});
    } else {
      const Instance symbol = file_.follow(shape, "symbol");
      add_guarded(tile, symbol ? symbol : geometry.follow(shape, "styled_curve"), plain);
    }
  }
  const double scale = geometry.number(tiles, "tiling_scale");
  const Inset scaled{PlaneTransform::scaling(scale, scale),
                     std::make_shared<std::vector<Figure>>(std::move(tile.figures))};
  return {cell, std::make_shared<std::vector<Figure>>(1, Figure{scaled})};
}

void Annotations::add_text(Scope& scope, Instance text, const Style& style) {
  add_blanking(scope, text);
  Label label{file_.text(text, "literal"), scope.geometry.frame(scope.geometry.follow(text, "placement"))};
  scope.styles.apply(label, style);

  const std::string alignment = to_lower(file_.text(text, "alignment"));
  if (alignment.ends_with("right")) label.anchor = Label::Anchor::end;
  if (alignment.ends_with("centre") || alignment.ends_with("center")) label.anchor = Label::Anchor::middle;
  const double drop = alignment.starts_with("top") ? 1 : alignment.starts_with("middle") ? 0.5 : 0;
  label.frame = label.frame * PlaneTransform::at({0, -drop * label.height});

  const std::string_view path = file_.get(text, "path").text();
  if (path == "LEFT") label.flow = Label::Flow::left;
  if (path == "UP") label.flow = Label::Flow::up;
  if (path == "DOWN") label.flow = Label::Flow::down;
  const std::string delineation = file_.text(text, "delineation");
  label.is_underlined = delineation == "underline";
  label.is_overlined = delineation == "overline";
  scope.figures.push_back({std::move(label)});
}

void Annotations::add_blanking(Scope& scope, Instance owner) {
  if (const Instance box = file_.follow(owner, "blanking"))
    scope.figures.push_back({Area{scope.geometry.box(box), white}});
}

}  // namespace step::draw
