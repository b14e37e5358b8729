#include "shape/render/file_colours.hpp"

namespace step::shape {
namespace {

constexpr Colour plain_face{0.78, 0.8, 0.83};
constexpr Colour plain_wire{0.15, 0.2, 0.35};

// A part that is quite clear is still there.
Finish finish_of(const std::optional<Colour>& given, const Colour& otherwise) {
  constexpr double clearest = 0.85;
  Colour colour = given.value_or(otherwise);
  colour.transparency = std::min(colour.transparency, clearest);
  return {colour};
}

}  // namespace

Finishes FileColours::paint(const product::Occurrence& occurrence, const PartUse& use, const Mesh& mesh) {
  if (colours_.depend_on_occurrence()) return paint_anew(occurrence.path, use, mesh);
  std::vector<Finish> inherited = transformed(use.bodies, [&](const product::Body& body) {
    return finish_of(colours_.inherited_by_faces(body, occurrence.path), plain_face);
  });
  const auto [entry, is_new] = known_.try_emplace({&use, std::move(inherited)});
  if (is_new) entry->second = paint_anew(occurrence.path, use, mesh);
  return entry->second;
}

Finishes FileColours::paint_anew(product::ComponentPath path, const PartUse& use, const Mesh& mesh) {
  std::unordered_map<Id, const product::Body*> shown;
  std::unordered_map<Id, Instance> shells;  // by face
  for (const product::Body& body : use.bodies) {
    if (!visibility_.shows(body)) continue;
    shown[body.item.id()] = &body;
    for (const product::BodyFace& face : product::faces_of(data_, body.item))
      shells[face.face.id()] = face.shell;
  }
  Finishes finishes;
  for (const FaceMesh& face : mesh.faces) {
    const product::Body* body = shown[face.body];
    finishes.faces.push_back(
        body ? finish_of(colours_.of_face({data_.model().find(face.face), shells[face.face]}, *body, path),
                         plain_face)
             : Finish::none());
  }
  for (const WireMesh& wire : mesh.wires) {
    const product::Body* body = shown[wire.body];
    finishes.wires.push_back(
        body && visibility_.shows(wire.curve)
            ? finish_of(colours_.of_face({data_.model().find(wire.curve), {}}, *body, path), plain_wire)
            : Finish::none());
  }
  return finishes;
}

}  // namespace step::shape
