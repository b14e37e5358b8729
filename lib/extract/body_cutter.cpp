#include "extract/body_cutter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "model/subset.hpp"

namespace step::extract {

using namespace product;

namespace {

Id add_triple(Editor& editor, EntityName entity, AttributeName attribute, const Vector& numbers) {
  Builder list;
  list.begin_instance(0).begin_record(Keyword("TRIPLE"));
  for (const double number : numbers) list.real(number + 0.0);
  return editor.add(entity, {{attribute, list.end_record().end_instance().batch()[0].arguments()}});
}

Id add_axes(Editor& editor, const Transform& transform, double millimetres_per_unit) {
  Vector origin = transform.position;
  for (double& coordinate : origin) coordinate /= millimetres_per_unit;
  const Id location = add_triple(editor, "CARTESIAN_POINT", "coordinates", origin);
  const Id z = add_triple(editor, "DIRECTION", "direction_ratios", transform.turn({0, 0, 1}));
  const Id x = add_triple(editor, "DIRECTION", "direction_ratios", transform.turn({1, 0, 0}));
  return editor.add("AXIS2_PLACEMENT_3D", {{"location", location}, {"axis", z}, {"ref_direction", x}});
}

Id add_holder(Editor& editor, EntityName entity, AttributeName list, Id member) {
  return editor.add(entity, {{list, std::span<const Id>(&member, 1)}});
}

}  // namespace

BodyCutter::BodyCutter(Population& data, SchemaFinder& schemas)
    : data_(data),
      model_(data.model()),
      schemas_(schemas),
      structure_(data),
      shapes_(data),
      colours_(shapes_),
      attachments_(data),
      lists_(model_),
      is_kept_(model_.size()) {}

std::vector<NamedBody> BodyCutter::named_bodies_of(Instance view) {
  std::vector<Body> bodies = bodies_of(shapes_, view);
  std::erase_if(bodies, [](const Body& body) { return body.repeats_exact; });
  const auto is_wire = [](const Body& body) { return body.kind == BodyKind::wire; };
  if (!std::ranges::all_of(bodies, is_wire)) std::erase_if(bodies, is_wire);

  const std::string name = name_of(data_, view);
  std::string identifier = identifier_of(data_, view);
  if (trim(identifier).empty()) identifier = name;
  if (bodies.size() == 1) return {{bodies[0], identifier, name, true}};
  std::map<std::string, std::size_t> uses;
  for (const Body& body : bodies) ++uses[body.name];
  std::vector<NamedBody> named;
  for (const Body& body : bodies) {
    const std::string number = std::to_string(named.size() + 1);
    const std::string own = body.name.empty()     ? number
                            : uses[body.name] > 1 ? body.name + '-' + number
                                                  : body.name;
    named.push_back({body, fmt::format("{}-{}", identifier, own),
                     body.name.empty() ? fmt::format("{} {}", name, number) : own});
  }
  return named;
}

std::vector<NamedBody> BodyCutter::bodies_for(std::span<const Instance> matches) {
  const std::vector<TreeNode>& nodes = structure_.nodes();
  std::set<Id> items;
  std::vector<NodeIndex> pending;
  for (const Instance match : matches) {
    if (body_kind_of(data_, match)) items.insert(match.id());
    append(pending, structure_.nodes_for(match));
  }
  std::vector<bool> is_chosen(nodes.size());
  while (!pending.empty()) {
    const NodeIndex node = pending.back();
    pending.pop_back();
    if (is_chosen[node]) continue;
    is_chosen[node] = true;
    for (const Edge& edge : nodes[node].children) pending.push_back(edge.target);
  }
  std::vector<NamedBody> found;
  for (NodeIndex node = 0; node < nodes.size(); ++node) {
    if (!is_view(data_, nodes[node].instance) || (!is_chosen[node] && items.empty())) continue;
    for (NamedBody& named : named_bodies_of(nodes[node].instance))
      if (is_chosen[node] || items.contains(named.body.item.id())) found.push_back(std::move(named));
  }
  std::stable_sort(found.begin(), found.end(), [](const NamedBody& a, const NamedBody& b) {
    return a.body.view.index() < b.body.view.index();
  });
  return found;
}

void BodyCutter::keep(Instance instance) {
  if (!instance || is_kept_[instance.index()]) return;
  is_kept_[instance.index()] = true;
  kept_.push_back(instance.index());
}

Value BodyCutter::shortened_list(Instance instance, const Body& body) {
  return instance == body.representation ? data_.get(instance, "items") : attachments_.shared_list(instance);
}

// What is said of the part as a whole, such as its volume or its tolerances, need not hold for one body.
bool BodyCutter::comes_along(Instance user, Instance target) {
  if (data_.is(user, {"ANNOTATION_OCCURRENCE", "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM", "INVISIBILITY"}))
    return false;
  if (data_.is(user, "STYLED_ITEM")) {
    const auto depends_on_context = [&](Instance style) {
      return data_.is(style, "PRESENTATION_STYLE_BY_CONTEXT");
    };
    const Instance overridden = data_.follow(user, "over_ridden_style");
    return !data_.is(target, "REPRESENTATION") &&
           std::ranges::none_of(data_.members(user, "styles"), depends_on_context) &&
           (!overridden || is_kept_[overridden.index()] || data_.follow(overridden, "item") == target);
  }
  if (attachments_.is_presentation(user))
    return data_.is(target, "STYLED_ITEM") && !data_.is(user, "ANNOTATION_PLANE");
  if (data_.is(target, {"REPRESENTATION", "REPRESENTATION_ITEM"}))
    return data_.is(user, "PRESENTATION_LAYER_ASSIGNMENT");
  if (product_of(data_, target)) {
    const std::string name = to_lower(data_.text(user, "name"));
    return attachments_.shared_list(user).is(Kind::list) ||
           (data_.is(user, "PROPERTY_DEFINITION") &&
            (name == "material property" || name == "material_property"));
  }
  return !data_.is(user, "DOCUMENT_PRODUCT_ASSOCIATION") && !data_.is(target, {"CLASS", "ACTION"});
}

void BodyCutter::keep_all_for(const Body& body) {
  for (const Index index : kept_) is_kept_[index] = false;
  kept_.clear();
  for (const Instance instance : {body.view, body.representation, body.item}) keep(instance);
  for (std::size_t next = 0; next < kept_.size();) {
    const Instance instance = model_[kept_[next++]];
    const Token* list = shortened_list(instance, body).tokens().data();
    for (const Record record : instance.records()) {
      for (const Value argument : record.arguments)
        if (argument.tokens().data() != list)
          argument.for_each_reference([&](Id id) { keep(model_.find(id)); });
    }
    if (instance == body.representation) continue;
    for (const Attachment& attachment : attachments_.of(instance.index()))
      if (comes_along(model_[attachment.user], instance)) keep(model_[attachment.user]);
  }
  std::sort(kept_.begin(), kept_.end());
}

// The representation of the body, or one that maps it to where its part has it.
Id BodyCutter::add_placed_shape(Editor& editor, const Body& body) {
  if (body.transform == Transform()) return body.representation.id();
  if (std::abs(body.transform.determinant() - 1) > 1e-6) {
    data_.warn(body.placed_by,
               fmt::format("#{} mirrors or scales the body #{}, which is written as it was before that",
                           body.placed_by.id(), body.item.id()),
               "bodies that are mirrored or scaled");
    return body.representation.id();
  }
  const Id origin = add_axes(editor, {}, 1);
  const Id target = add_axes(editor, body.transform, body.millimetres_per_unit);
  const Id map = editor.add("REPRESENTATION_MAP", {{"mapping_origin", origin},
                                                   {"mapped_representation", body.representation.id()}});
  // Without the target: Open CASCADE would move the whole shape there a second time.
  const Id items[] = {origin,
                      editor.add("MAPPED_ITEM", {{"mapping_source", map}, {"mapping_target", target}})};
  return editor.add("SHAPE_REPRESENTATION",
                    {{"items", std::span<const Id>(items)},
                     {"context_of_items", data_.follow(body.representation, "context_of_items").id()}});
}

// A colour that the body has only from the shape around it.
void BodyCutter::add_colour(Editor& editor, const Body& body) {
  const std::optional<Colour> colour = colours_.inherited_by_faces(body);
  if (!colour || colours_.of_item(body.item) || !editor.schema_has("STYLED_ITEM")) return;
  const Id rgb =
      editor.add("COLOUR_RGB", {{"red", colour->red}, {"green", colour->green}, {"blue", colour->blue}});
  const Id fill = add_holder(editor, "FILL_AREA_STYLE", "fill_styles",
                             editor.add("FILL_AREA_STYLE_COLOUR", {{"fill_colour", rgb}}));
  const Id side = add_holder(editor, "SURFACE_SIDE_STYLE", "styles",
                             editor.add("SURFACE_STYLE_FILL_AREA", {{"fill_area", fill}}));
  const Id usage = editor.add("SURFACE_STYLE_USAGE", {{"side", Editor::Item{"BOTH"}}, {"style", side}});
  const Id style = add_holder(editor, "PRESENTATION_STYLE_ASSIGNMENT", "styles", usage);
  const Id styled =
      editor.add("STYLED_ITEM", {{"styles", std::span<const Id>(&style, 1)}, {"item", body.item.id()}});
  editor.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION",
             {{"items", std::span<const Id>(&styled, 1)},
              {"context_of_items", data_.follow(body.representation, "context_of_items").id()}});
}

void BodyCutter::extract(const NamedBody& named, Sink& sink) {
  const Body& body = named.body;
  keep_all_for(body);
  ModelLoader loader;
  write_subset(model_, kept_, loader, [&](Instance instance, Builder& out) {
    lists_.copy(instance, shortened_list(instance, body), kept_, out);
  });
  const Model cut = loader.take();

  Population cut_data(cut, data_.schema(), schemas_, data_.diagnostics());
  Editor editor(cut, *data_.schema(), "a body");
  editor.fill_optional_text();  // AP203 needs what later protocols made optional
  if (const Instance part = cut.find(product_of(data_, body.view).id()); part && !named.is_whole_part) {
    editor.replace(part, cut_data.get(part, "id"), named.identifier);
    editor.replace(part, cut_data.get(part, "name"), named.name);
  }
  const Id shape = editor.add("PRODUCT_DEFINITION_SHAPE", {{"definition", body.view.id()}});
  editor.add("SHAPE_DEFINITION_REPRESENTATION",
             {{"definition", shape}, {"used_representation", add_placed_shape(editor, body)}});
  add_colour(editor, body);
  editor.send_to(sink, data_.diagnostics());
}

}  // namespace step::extract
