#include "product/bodies.hpp"

#include <algorithm>

namespace step::product {
namespace {

std::string body_name(Population& data, Instance item) {
  const std::string name(trim(data.text(item, "name")));
  const bool is_number = name.starts_with('#') && std::all_of(name.begin() + 1, name.end(), is_digit);
  return is_number || equal_ignoring_case(name, "none") ? std::string() : name;
}

void add_bodies(Population& data, Instance view, const PlacedShape& shape, std::set<Id>& seen,
                std::vector<Body>& bodies) {
  for (const Instance item : data.members(shape.representation, "items")) {
    const std::optional<BodyKind> kind = body_kind_of(data, item);
    // Two representations of a part may list one body.
    if (kind && (shape.placed_by || seen.insert(item.id()).second))
      bodies.push_back({shape, view, item, body_name(data, item), *kind});
  }
}

// A mesh seldom says what it stands for. As many meshes as exact bodies are taken to be those bodies.
void mark_repeats(Population& data, std::vector<Body>& bodies) {
  const auto count = [&](BodyKind kind) { return std::ranges::count(bodies, kind, &Body::kind); };
  const auto solids = count(BodyKind::solid);
  const auto exact = solids + count(BodyKind::surface);
  const auto meshes = count(BodyKind::mesh);
  for (Body& body : bodies) {
    body.repeats_exact = body.kind == BodyKind::mesh && exact > 0 &&
                         (meshes == exact || meshes == solids ||
                          data.follow(body.item, {"geometric_link", "topological_link"}));
  }
}

}  // namespace

std::string_view name_of(BodyKind kind) {
  constexpr std::string_view names[] = {"solid", "surface", "mesh", "wire"};
  return names[static_cast<int>(kind)];
}

std::optional<BodyKind> body_kind_of(Population& data, Instance item) {
  if (data.is(item, "SOLID_MODEL")) return BodyKind::solid;
  if (data.is(item, {"SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL", "CONNECTED_FACE_SET", "FACE"}))
    return BodyKind::surface;
  if (data.is(item,
              {"TESSELLATED_SOLID", "TESSELLATED_SHELL", "TESSELLATED_SURFACE_SET", "TESSELLATED_FACE"}))
    return BodyKind::mesh;
  if (data.is(item, {"SHELL_BASED_WIREFRAME_MODEL", "EDGE_BASED_WIREFRAME_MODEL", "TESSELLATED_WIRE",
                     "TESSELLATED_CURVE_SET"}))
    return BodyKind::wire;
  if (!data.is(item, "GEOMETRIC_SET")) return std::nullopt;
  std::optional<BodyKind> kind;
  for (const Instance element : data.members(item, "elements")) {
    if (data.is(element, "SURFACE")) return BodyKind::surface;
    if (data.is(element, "CURVE")) kind = BodyKind::wire;
  }
  return kind;
}

std::vector<Body> bodies_of(Shapes& shapes, Instance view) {
  Population& data = shapes.data();
  std::vector<Body> bodies;
  std::set<Id> seen;
  for (const PlacedShape& shape : shapes.of(view).representations)
    add_bodies(data, view, shape, seen, bodies);
  // Some older exporters hang the bodies of a part on aspects of its shape.
  if (bodies.empty() && !data.first_user(view, "PRODUCT_DEFINITION_USAGE", "relating_product_definition")) {
    for (const Instance whole : data.users(view, "PROPERTY_DEFINITION", "definition")) {
      for (const Instance aspect : data.users(whole, "SHAPE_ASPECT", "of_shape")) {
        for (const Instance shape : shapes.stated_for(aspect))
          add_bodies(data, view, {shape, shapes.frames().millimetres_per_unit(shape), {}, {}}, seen, bodies);
      }
    }
  }
  mark_repeats(data, bodies);
  return bodies;
}

std::vector<BodyFace> faces_of(Population& data, Instance body) {
  std::vector<BodyFace> faces;
  const auto unwrapped = [&](Instance item) {
    const Instance inner = data.follow(item, {"closed_shell_element", "open_shell_element", "face_element"});
    return inner ? inner : item;
  };
  const auto add = [&](Instance item, Instance shell) {
    if (data.is(item, {"FACE", "SURFACE", "TESSELLATED_FACE", "TESSELLATED_SURFACE_SET"}))
      faces.push_back({unwrapped(item), shell});
  };
  add(body, {});
  for (const AttributeName list :
       AttributeNames{"outer", "voids", "sbsm_boundary", "fbsm_faces", "cfs_faces", "items", "elements"}) {
    for (const Instance member : data.members(body, list)) {
      add(member, {});
      const Instance shell = unwrapped(member);
      for (const Instance face : data.members(shell, "cfs_faces")) add(face, shell);
    }
  }
  return faces;
}

}  // namespace step::product
