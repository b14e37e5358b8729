#include "product/colours.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace step::product {
namespace {

constexpr std::pair<std::string_view, Colour> predefined_colours[] = {
    {"black", {0, 0, 0}},  {"red", {1, 0, 0}},     {"green", {0, 1, 0}}, {"blue", {0, 0, 1}},
    {"yellow", {1, 1, 0}}, {"magenta", {1, 0, 1}}, {"cyan", {0, 1, 1}},  {"white", {1, 1, 1}}};

// What the styles below one style say.
class Paint {
 public:
  Paint(Population& data, Instance style) : data_(data) {
    for (std::vector<Instance> open{style}; !open.empty();) {
      const Instance next = open.back();
      open.pop_back();
      if (!seen_.insert(next.id()).second) continue;
      read(next);
      // The front of a surface is read first, and so wins.
      std::vector<Instance> inner;
      for (const AttributeName name :
           AttributeNames{"styles", "style", "fill_area", "fill_styles", "properties"})
        append(inner, data.members(next, name));
      std::stable_partition(inner.begin(), inner.end(),
                            [&](Instance usage) { return data.get(usage, "side").text() != "NEGATIVE"; });
      open.insert(open.end(), inner.rbegin(), inner.rend());
    }
  }

  [[nodiscard]] bool is_of_surface() const { return fill_ || rendering_; }
  [[nodiscard]] std::optional<Colour> colour() const {
    std::optional<Colour> colour = fill_ ? fill_ : rendering_ ? rendering_ : curve_;
    if (colour) colour->transparency = std::clamp(transparency_.value_or(0), 0.0, 1.0);
    return colour;
  }

 private:
  void read(Instance style) {
    if (!fill_) fill_ = read_colour(data_, data_.follow(style, "fill_colour"));
    if (!rendering_) rendering_ = read_colour(data_, data_.follow(style, "surface_colour"));
    if (!curve_) curve_ = read_colour(data_, data_.follow(style, "curve_colour"));
    if (!transparency_) transparency_ = data_.number(style, "transparency");
  }

  Population& data_;
  std::set<Id> seen_;
  std::optional<Colour> fill_;
  std::optional<Colour> rendering_;
  std::optional<Colour> curve_;
  std::optional<double> transparency_;
};

}  // namespace

std::string Colour::hex() const {
  const auto byte = [](double share) { return std::lround(share * 255); };
  return fmt::format("#{:02x}{:02x}{:02x}", byte(red), byte(green), byte(blue));
}

std::string Colour::name() const {
  std::string digits = hex();
  for (const auto& [word, colour] : predefined_colours)
    if (colour.hex() == digits) return std::string(word);
  return digits;
}

std::string Colour::text() const {
  const long percent = std::lround(transparency * 100);
  return percent == 0 ? name() : fmt::format("{}, {}% transparent", name(), percent);
}

std::string text_of(const std::vector<Colour>& colours) {
  return join(transformed(colours, [](const Colour& colour) { return colour.text(); }), "; ");
}

std::optional<Colour> read_colour(Population& data, Instance colour) {
  if (!colour) return std::nullopt;
  const std::optional<double> red = data.number(colour, "red");
  const std::optional<double> green = data.number(colour, "green");
  const std::optional<double> blue = data.number(colour, "blue");
  if (red && green && blue) {
    // A few exporters count to 255.
    const double brightest = std::max({*red, *green, *blue});
    const double full = brightest < 2 ? 1 : std::max(brightest, 255.0);
    const auto share = [&](double value) { return std::clamp(value / full, 0.0, 1.0); };
    return Colour{share(*red), share(*green), share(*blue)};
  }
  const std::string name = data.text(colour, "name");
  for (const auto& [word, known] : predefined_colours)
    if (equal_ignoring_case(trim(name), word)) return known;
  return std::nullopt;
}

std::optional<Colour> colour_of_style(Population& data, Instance style) {
  return Paint(data, style).colour();
}

Colours::Colours(Shapes& shapes) : shapes_(shapes), data_(shapes.data()) {
  for (const Instance styled_item : data_.all({"STYLED_ITEM"}))
    if (!data_.is(styled_item, "ANNOTATION_OCCURRENCE")) add(styled_item);
}

// False for a context that is no place in an assembly, such as a saved view.
bool Colours::add_context(Instance context, std::vector<Instance>& steps) {
  if (data_.is(context, "REPRESENTATION")) {
    const Instance link = data_.first_user(context, "SHAPE_DEFINITION_REPRESENTATION", "used_representation");
    context = data_.follow(link, "definition");
    if (!relates_views(data_, data_.follow(context, "definition"))) return static_cast<bool>(link);
  }
  if (data_.is(context, "PROPERTY_DEFINITION")) context = data_.follow(context, "definition");
  if (data_.is(context, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"))
    context = data_.follow(context, "representation_relation");
  if (!data_.is(context, {"PRODUCT_DEFINITION_RELATIONSHIP", "REPRESENTATION_RELATIONSHIP", "MAPPED_ITEM"}))
    return false;
  append(steps, usages_along(data_, context));
  return true;
}

void Colours::add(Instance styled_item) {
  constexpr std::size_t most_overrides = 16;  // ends a cycle
  const Instance item = data_.follow(styled_item, "styled_item.item");
  if (!item) return;
  Style common;
  for (Instance below = styled_item;
       (below = data_.follow(below, "over_ridden_style")) && common.overrides < most_overrides;)
    ++common.overrides;
  for (const Instance context : data_.members(styled_item, "style_context"))
    if (!add_context(context, common.context)) return;
  for (const Instance assignment : data_.members(styled_item, "styles")) {
    const Paint paint(data_, assignment);
    const std::optional<Colour> colour = paint.colour();
    if (!colour) continue;
    Style style = common;
    style.colour = *colour;
    style.is_of_surface = paint.is_of_surface();
    add_context(data_.follow(assignment, "style_context"), style.context);
    depend_on_occurrence_ = depend_on_occurrence_ || !style.context.empty() || data_.is(item, "MAPPED_ITEM");
    for (const Instance step : style.context) in_contexts_.insert(step.id());
    // With a placement as its item, the style is for all of the occurrence.
    const bool is_for_usage = !style.context.empty() && data_.is(item, "PLACEMENT");
    styles_[is_for_usage ? style.context.back().id() : item.id()].push_back(std::move(style));
  }
}

const Colours::Style* Colours::style_of(Instance item, ComponentPath path) {
  const auto found = styles_.find(item.id());
  if (found == styles_.end()) return nullptr;
  const auto is_on_path = [&](Instance step) {
    return std::ranges::any_of(path, [&](const Component* component) {
      return component->usage == step || component->placed_by == step;
    });
  };
  const auto rank = [](const Style& style) {
    return std::tuple(style.is_of_surface, style.context.size(), style.overrides);
  };
  const Style* best = nullptr;
  for (const Style& style : found->second) {
    if (std::ranges::all_of(style.context, is_on_path) && (!best || rank(style) >= rank(*best)))
      best = &style;
  }
  // The colour of its edges is not that of a solid or a face.
  const bool is_of_edges =
      best && !best->is_of_surface && body_kind_of(data_, item).value_or(BodyKind::wire) != BodyKind::wire;
  return is_of_edges ? nullptr : best;
}

std::optional<Colour> Colours::of_item(Instance item, ComponentPath path) {
  const Style* style = style_of(item, path);
  return style ? std::optional(style->colour) : std::nullopt;
}

// An assembly has the last word on what lies within it.
std::optional<Colour> Colours::given_to_occurrence(ComponentPath path) {
  if (!depend_on_occurrence_) return std::nullopt;
  for (const Component* component : path) {
    for (const Instance item : {component->usage, component->placed_by})
      if (const std::optional<Colour> colour = of_item(item, path)) return colour;
    for (const PlacedShape& shape : shapes_.of(component->view).representations) {
      const Style* style = shape.placed_by ? nullptr : style_of(shape.representation, path);
      if (style && !style->context.empty()) return style->colour;
    }
  }
  return std::nullopt;
}

std::optional<Colour> Colours::given_to_shape(Instance view, ComponentPath path) {
  for (const Instance shape : shapes_.stated_for(view))
    if (const std::optional<Colour> colour = of_item(shape, path)) return colour;
  return std::nullopt;
}

std::optional<Colour> Colours::inherited_by_faces(const Body& body, ComponentPath path) {
  if (styles_.empty()) return std::nullopt;
  const Style* own = style_of(body.item, path);
  if (own && !own->context.empty()) return own->colour;
  std::optional<Colour> colour = given_to_occurrence(path);
  if (!colour) colour = of_item(body.placed_by, path);
  if (!colour && own) colour = own->colour;
  if (!colour) colour = of_item(data_.follow(body.item, {"geometric_link", "topological_link"}), path);
  if (!colour) colour = of_item(body.representation, path);
  if (!colour) colour = given_to_shape(body.view, path);
  for (std::size_t level = path.size(); !colour && level > 0; --level)
    colour = given_to_shape(path[level - 1]->whole, path);
  return colour;
}

std::optional<Colour> Colours::own_colour(const BodyFace& face, ComponentPath path) {
  std::optional<Colour> colour = of_item(face.face, path);
  if (!colour) colour = of_item(data_.follow(face.face, "geometric_link"), path);
  return colour ? colour : of_item(face.shell, path);
}

std::optional<Colour> Colours::of_face(const BodyFace& face, const Body& body, ComponentPath path) {
  const std::optional<Colour> colour = own_colour(face, path);
  return colour ? colour : inherited_by_faces(body, path);
}

std::optional<Colour> Colours::of_body(const Body& body, ComponentPath path) {
  if (styles_.empty()) return std::nullopt;
  const std::optional<Colour> inherited = inherited_by_faces(body, path);
  std::vector<BodyFace> faces = faces_of(data_, body.item);
  if (body.kind == BodyKind::wire && !inherited)
    for (const Instance curve : data_.members(body.item, "elements")) faces.push_back({curve, {}});
  std::map<std::array<double, 4>, std::size_t> counts;
  std::optional<Colour> commonest;
  std::size_t most = 0;
  std::size_t plain = 0;
  for (const BodyFace& face : faces) {
    const std::optional<Colour> own = own_colour(face, path);
    if (!own && inherited) return inherited;
    const std::size_t count = own ? ++counts[{own->red, own->green, own->blue, own->transparency}] : ++plain;
    if (count <= most) continue;
    most = count;
    commonest = own;
  }
  return faces.empty() ? inherited : commonest;
}

std::vector<Colour> Colours::all_of_product(Instance view, ComponentPath path) {
  if (styles_.empty()) return {};
  const bool path_matters = std::ranges::any_of(path, [&](const Component* component) {
    return in_contexts_.contains(component->usage.id()) || in_contexts_.contains(component->placed_by.id()) ||
           styles_.contains(component->placed_by.id()) || given_to_shape(component->whole, path);
  });
  if (path_matters) return find_colours(view, path);
  const auto known = of_views_.find(view.id());
  return known != of_views_.end() ? known->second : of_views_[view.id()] = find_colours(view, {});
}

std::vector<Colour> Colours::find_colours(Instance view, ComponentPath path) {
  std::vector<Colour> colours;
  const std::vector<Body> bodies = bodies_of(shapes_, view);
  const bool has_faces =
      std::ranges::any_of(bodies, [](const Body& body) { return body.kind != BodyKind::wire; });
  std::set<std::string> seen;
  for (const Body& body : bodies) {
    if (has_faces && body.kind == BodyKind::wire) continue;
    const std::optional<Colour> colour = of_body(body, path);
    if (colour && seen.insert(colour->text()).second) colours.push_back(*colour);
  }
  if (!bodies.empty()) return colours;
  std::optional<Colour> whole = given_to_occurrence(path);
  if (!whole) whole = given_to_shape(view, path);
  if (whole) colours.push_back(*whole);
  return colours;
}

std::optional<Colour> Colours::of_product(Instance view, ComponentPath path) {
  const std::vector<Colour> colours = all_of_product(view, path);
  return colours.empty() ? std::nullopt : std::optional(colours.front());
}

}  // namespace step::product
