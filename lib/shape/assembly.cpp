#include "shape/assembly.hpp"

#include <fmt/format.h>

#include <cmath>

#include "product/external_parts.hpp"

namespace step::shape {
namespace {

enum SearchState : std::uint8_t { unvisited, on_path, finished };

std::optional<ShapePart::Form> form_of(product::Population& data, const product::Body& body) {
  // Such as the copper of a circuit board, which is drawn and has no thickness.
  const Instance context = data.follow(body.representation, "context_of_items");
  if (data.get(context, "coordinate_space_dimension").integer() == 2) return std::nullopt;
  if (body.kind == product::BodyKind::mesh)
    return body.repeats_exact ? std::nullopt : std::optional(ShapePart::Form::mesh);
  if (body.kind != product::BodyKind::wire) return ShapePart::Form::exact;
  return data.is(body.item, "TESSELLATED_ITEM") ? std::nullopt : std::optional(ShapePart::Form::wire);
}

double count_of(product::Population& data, Instance usage) {
  const Instance measure = data.follow(usage, "quantity");
  if (!measure) return 1;
  const Value amount = data.get(measure, "value_component");
  const bool counts =
      amount.type().name() == "COUNT_MEASURE" ||
      product::Units(data).of(data.follow(measure, {"unit_component", "unit"})).counts_pieces();
  return counts ? amount.untyped().number().value_or(1) : NAN;
}

}  // namespace

ShapeAssembly::ShapeAssembly(product::Population& data, const std::optional<std::vector<Instance>>& chosen)
    : data_(data), structure_(data), shapes_(data), placements_(structure_, shapes_) {
  for (const product::NodeIndex node : chosen ? structure_.nodes_for(*chosen) : placements_.roots()) {
    if (structure_.nodes()[node].breakdown != product::Breakdown::assembly || by_node_.contains(node))
      continue;
    roots_.push_back(node);
    products_[product_for(node)].is_root = true;
  }
  std::vector<std::uint8_t> states(structure_.nodes().size(), unvisited);
  for (const product::NodeIndex root : roots_) add_all_below(root, states);
  for (ShapedProduct& each : products_) add_bodies(each, bodies_of(shapes_, each.view));
  if (products_.empty() && !chosen) add_shapes_without_product();
  mark_gaps();
}

std::size_t ShapeAssembly::product_for(product::NodeIndex node) {
  const auto [entry, is_new] = by_node_.try_emplace(node, products_.size());
  if (is_new) products_.push_back({.view = structure_.nodes()[node].instance});
  return entry->second;
}

void ShapeAssembly::add_component(product::NodeIndex whole, const product::Component& component) {
  const ComponentUse use{product_for(component.node), &component, count_of(data_, component.usage)};
  products_[by_node_.at(whole)].components.push_back(use);
}

void ShapeAssembly::add_all_below(product::NodeIndex root, std::vector<std::uint8_t>& states) {
  if (states[root] != unvisited) return;
  states[root] = on_path;
  for (std::vector<std::pair<product::NodeIndex, std::size_t>> path{{root, 0}}; !path.empty();) {
    const product::NodeIndex whole = path.back().first;
    const std::vector<product::Component>& components = placements_.components_of(whole);
    if (path.back().second == components.size()) {
      states[whole] = finished;
      bottom_up_.push_back(by_node_.at(whole));
      path.pop_back();
      continue;
    }
    const product::Component& component = components[path.back().second++];
    if (states[component.node] == on_path) {
      data_.warn(component.usage,
                 fmt::format("cycle: #{} puts {} into itself; not followed", component.usage.id(),
                             product::mention(data_, component.view)),
                 "cycles");
      // Each product of the cycle lacks something, wherever the search began.
      for (auto step = path.rbegin(); step != path.rend(); ++step) {
        if (std::exchange(products_[by_node_.at(step->first)].is_incomplete, true)) break;
        if (step->first == component.node) break;
      }
      continue;
    }
    add_component(whole, component);
    if (states[component.node] == finished) continue;
    states[component.node] = on_path;
    path.emplace_back(component.node, 0);
  }
}

void ShapeAssembly::add_bodies(ShapedProduct& product, const std::vector<product::Body>& bodies) {
  using Form = ShapePart::Form;
  for (auto first = bodies.begin(); first != bodies.end();) {
    std::set<Id> seen;
    const auto last = std::find_if(first, bodies.end(), [&](const product::Body& body) {
      return body.representation != first->representation || body.transform != first->transform ||
             !seen.insert(body.item.id()).second;
    });
    for (const Form form : {Form::exact, Form::mesh, Form::wire}) {
      PartUse use{.transform = first->transform};
      std::copy_if(first, last, std::back_inserter(use.bodies),
                   [&](const product::Body& body) { return form_of(data_, body) == form; });
      if (use.bodies.empty()) continue;
      std::vector<Id> key = transformed(use.bodies, [](const product::Body& body) { return body.item.id(); });
      key.push_back(data_.follow(first->representation, "context_of_items").id());
      const auto [known, is_new] = known_parts_.try_emplace(std::move(key), parts_.size());
      if (is_new)
        parts_.push_back({form, product.view, first->representation,
                          transformed(use.bodies, [](const product::Body& body) { return body.item; }),
                          first->millimetres_per_unit});
      use.part = known->second;
      product.own.push_back(std::move(use));
    }
    first = last;
  }
}

void ShapeAssembly::add_shapes_without_product() {
  for (const Instance shape : data_.all({"SHAPE_REPRESENTATION"})) {
    const product::PlacedShape placed{shape, shapes_.frames().millimetres_per_unit(shape), {}, {}};
    std::vector<product::Body> bodies;
    for (const Instance item : data_.members(shape, "items"))
      if (const auto kind = product::body_kind_of(data_, item))
        bodies.push_back({placed, shape, item, {}, *kind});
    if (bodies.empty()) continue;
    bottom_up_.push_back(products_.size());
    add_bodies(products_.emplace_back(ShapedProduct{.view = shape, .is_root = true}), bodies);
  }
}

void ShapeAssembly::mark_gaps() {
  std::set<Id> views;
  const std::vector<product::ExternalPart> external = product::ExternalParts(data_).stubs();
  std::set<Id> stubs;
  for (const product::ExternalPart& part : external) stubs.insert(part.stub.definition.id());
  for (ShapedProduct& each : products_) {
    views.insert(each.view.id());
    if (stubs.contains(each.view.id())) each.is_incomplete = true;
    for (const Instance usage :
         data_.users(each.view, "PRODUCT_DEFINITION_USAGE", "relating_product_definition")) {
      views.insert(usage.id());
      if (!product::related_end(data_, usage)) each.is_incomplete = true;
    }
    if (!product::is_view(data_, each.view)) continue;
    for (const product::PlacedShape& shape : shapes_.of(each.view).representations) {
      data_.get(shape.representation, "items").for_each_reference([&](Id id) {
        if (data_.model().find(id) || std::exchange(each.is_incomplete, true)) return;
        data_.warn(shape.representation,
                   fmt::format("the shape of {} lists #{}, which is not in the file",
                               product::mention(data_, each.view), id),
                   "shapes that lack an item");
      });
    }
  }
  product::warn_of_external_parts(data_, [&](Instance instance) {
    stubs.erase(instance.id());
    return views.contains(instance.id());
  });
  // That tells only of STEP files.
  for (const product::ExternalPart& part : external) {
    const Instance view = part.stub.definition;
    if (views.contains(view.id()) && stubs.erase(view.id()) > 0)
      data_.warn(part.file,
                 fmt::format("{} has no shape here, but refers to the file '{}'",
                             product::mention(data_, view), part.names.empty() ? "" : part.names[0]),
                 "parts in other files");
  }
}

void ShapeAssembly::walk(const std::function<void(const product::Occurrence&, const ShapedProduct&)>& visit,
                         const product::WalkLimits& limits) {
  if (roots_.empty())
    for (const ShapedProduct& each : products_) visit({.view = each.view}, each);
  placements_.walk(roots_,
                   [&](const product::Occurrence& occurrence) {
                     visit(occurrence, products_[by_node_.at(occurrence.node)]);
                     return true;
                   },
                   {limits.depth, limits.occurrences, false});
}

}  // namespace step::shape
