#include "product/shapes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/limits.hpp"

namespace step::product {

struct Shapes::Search {
  Instance view;
  ViewShape found;
  std::vector<Instance> placers;  // of the groups that are open, outermost first
  std::set<Id> open;              // their representations
};

std::vector<Instance> Shapes::stated_for(Instance subject) {
  std::vector<Instance> shapes;
  for (const Instance property : data_.users(subject, "PROPERTY_DEFINITION", "definition")) {
    const bool is_shape = data_.is(property, "PRODUCT_DEFINITION_SHAPE");
    for (const Instance link : data_.users(property, "PROPERTY_DEFINITION_REPRESENTATION", "definition")) {
      const Instance shape = data_.follow(link, "used_representation");
      if (shape && (data_.is(link, "SHAPE_DEFINITION_REPRESENTATION") ||
                    (is_shape && data_.is(shape, "SHAPE_REPRESENTATION"))))
        shapes.push_back(shape);
    }
  }
  return shapes;
}

std::vector<Instance> Shapes::views_with(Instance shape) {
  std::vector<Instance> views;
  for (const Instance link : data_.users(shape, "SHAPE_DEFINITION_REPRESENTATION", "used_representation")) {
    const Instance view = data_.follow(data_.follow(link, "definition"), "definition");
    if (is_view(data_, view)) views.push_back(view);
  }
  return views;
}

// Each with its other end. One that places a usage is the business of that usage.
std::vector<std::pair<Instance, Instance>> Shapes::relationships_of(Instance shape,
                                                                    bool with_transformation) {
  constexpr AttributeName ends[] = {"rep_1", "rep_2"};
  std::vector<std::pair<Instance, Instance>> found;
  for (const int own : {0, 1}) {
    for (const Instance link : data_.users(shape, "SHAPE_REPRESENTATION_RELATIONSHIP", ends[own])) {
      if (data_.has(link, "transformation_operator") != with_transformation ||
          data_.first_user(link, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", "representation_relation"))
        continue;
      const Instance other = data_.follow(link, ends[1 - own]);
      if (other && !data_.is(other, {"DRAUGHTING_MODEL", "CONSTRUCTIVE_GEOMETRY_REPRESENTATION"}))
        found.emplace_back(link, other);
    }
  }
  return found;
}

// Exporters often keep the geometry in a second representation, beside one that has only placements.
std::vector<Instance> Shapes::with_related(std::vector<Instance> shapes) {
  std::set<Id> seen;
  std::erase_if(shapes, [&](Instance shape) { return !seen.insert(shape.id()).second; });
  for (std::size_t next = 0; next < shapes.size(); ++next) {
    // Remembered, since thousands of products may share one geometry.
    const auto [relatives, is_new] = unowned_relatives_.try_emplace(shapes[next].id());
    if (is_new) {
      for (const auto& [link, other] : relationships_of(shapes[next], false))
        if (views_with(other).empty()) relatives->second.push_back(other);
    }
    for (const Instance other : relatives->second)
      if (seen.insert(other.id()).second) shapes.push_back(other);
  }
  return shapes;
}

// A view of another product that has this shape, or one that is plainly related to it.
Instance Shapes::other_owner(Instance shape, Instance view) {
  const auto [entry, is_new] = owners_.try_emplace(shape.id());
  std::vector<Instance>& views = entry->second;
  if (is_new) views = views_with(shape);
  if (is_new && views.empty())
    for (const auto& [link, other] : relationships_of(shape, false)) append(views, views_with(other));
  const auto is_own = [&](Instance owner) { return product_of(data_, owner) == product_of(data_, view); };
  return views.empty() || std::ranges::any_of(views, is_own) ? Instance() : views.front();
}

// As a mirror image is, or a part that is made from stock: it shows a shape that is no component of it.
bool Shapes::is_derived(Instance view, Instance source) {
  if (!derived_) {
    derived_.emplace();
    std::set<std::pair<Id, Id>> used;
    for (const Instance link : data_.all({"PRODUCT_DEFINITION_RELATIONSHIP"})) {
      (is_usage(data_, link) && !names_stock(data_, link) ? used : *derived_)
          .insert(std::minmax({product_of(data_, relating_end(data_, link)).id(),
                               product_of(data_, related_end(data_, link)).id()}));
    }
    for (const auto& pair : used) derived_->erase(pair);
  }
  return derived_->contains(std::minmax({product_of(data_, view).id(), product_of(data_, source).id()}));
}

void Shapes::add_placed(Search& search, Instance shape, const std::optional<Transform>& transform,
                        Instance placed_by) {
  const Instance owner = other_owner(shape, search.view);
  if (owner && !is_derived(search.view, owner)) {
    search.found.parts.push_back(
        {owner, placed_by, search.placers.empty() ? placed_by : search.placers.front(), transform});
  } else if (search.open.contains(shape.id()) || search.placers.size() == limits::nesting) {
    if (!warns_ || !reported_.insert(placed_by.id()).second) return;
    data_.warn(placed_by,
               fmt::format("#{} puts a shape into itself, or lies too deep in other shapes; not followed",
                           placed_by.id()),
               "shapes within themselves");
  } else {
    search.placers.push_back(placed_by);
    add_group(search, {shape}, transform.value_or(Transform()), placed_by);
    search.placers.pop_back();
  }
}

void Shapes::add_group(Search& search, const std::vector<Instance>& first, const Transform& transform,
                       Instance placed_by) {
  constexpr std::size_t most_repeats = 2'000'000;
  const auto moved = [&](const std::optional<Transform>& inner) {
    return inner ? std::optional(transform * *inner) : std::nullopt;
  };
  std::vector<Instance> group = with_related(first);
  std::erase_if(group, [&](Instance shape) { return !search.open.insert(shape.id()).second; });
  for (const Instance shape : group) {
    const std::vector<Instance> items = data_.members(shape, "items");
    if (placed_by) steps_ += 1 + items.size();
    if (steps_ > most_repeats + data_.model().size())
      throw Error(data_.model().diagnose(
          placed_by, fmt::format("the shape of {} repeats groups within groups too often to be listed",
                                 mention(data_, search.view))));
    search.found.representations.push_back(
        {shape, frames_.millimetres_per_unit(shape), transform, placed_by});
    for (const Instance item : items) {
      const Instance shown = shown_by_mapped_item(data_, item);
      if (shown) add_placed(search, shown, moved(frames_.of_mapped_item(item, shape)), item);
    }
    for (const auto& [link, other] : relationships_of(shape, true)) {
      // What is placed comes first, by the book; what belongs to no product cannot be the whole.
      const bool is_inner =
          data_.follow(link, "rep_1") == other ||
          (!placed_by && !other_owner(other, search.view) && relationships_of(other, true).size() == 1);
      if (is_inner && !search.open.contains(other.id()))
        add_placed(search, other, moved(frames_.of_relationship(link, other)), link);
    }
  }
  for (const Instance shape : group) search.open.erase(shape.id());
}

const ViewShape& Shapes::of(Instance view) {
  if (const auto known = known_.find(view.id()); known != known_.end()) return known->second;
  Search search{.view = view};
  add_group(search, stated_for(view), {}, {});
  return known_[view.id()] = std::move(search.found);
}

}  // namespace step::product
