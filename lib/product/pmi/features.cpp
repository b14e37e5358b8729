#include "product/pmi/features.hpp"

#include <fmt/format.h>

#include <unordered_set>
#include <utility>

namespace step::product::pmi {

std::vector<Instance> edges_of(Population& data, Instance face) {
  std::vector<Instance> edges;
  for (const Instance bound : data.members(face, "bounds")) {
    for (const Instance use : data.members(data.follow(bound, "bound"), "edge_list"))
      if (const Instance edge = data.follow(use, "edge_element")) edges.push_back(edge);
  }
  return edges;
}

std::vector<Instance> representations_of_aspect(Population& data, Instance aspect) {
  std::vector<Instance> found;
  for (const Instance property : data.users(aspect, "PROPERTY_DEFINITION", "definition")) {
    for (const Instance link : data.users(property, "PROPERTY_DEFINITION_REPRESENTATION", "definition"))
      if (const Instance used = data.follow(link, "used_representation")) found.push_back(used);
  }
  return found;
}

const Feature& Features::of(Instance subject) {
  const auto [entry, is_new] = known_.try_emplace(subject.index());
  Feature& feature = entry->second;
  if (!is_new || data_.is(subject, "PRODUCT_DEFINITION_SHAPE")) return feature;
  // Real groups nest two or three deep.
  constexpr int deepest_group = 32;
  std::vector<Instance> level = {subject};
  std::unordered_set<Index> seen;
  for (int depth = 0; !level.empty(); ++depth) {
    if (depth > deepest_group) {
      data_.warn(subject,
                 fmt::format("the groups of feature #{} nest more than {} deep; the faces below are left out",
                             subject.id(), deepest_group),
                 "PMI too large");
      break;
    }
    for (const Instance next : std::exchange(level, {})) {
      if (!next || !seen.insert(next.index()).second) continue;
      feature.instances.push_back(next.id());
      const bool has_geometry = add_geometry(next, feature);
      append(level, constituents_of(next, has_geometry, feature));
    }
  }
  sort_distinct(feature.faces);
  sort_distinct(feature.other_geometry);
  return feature;
}

bool Features::add_geometry(Instance aspect, Feature& feature) {
  std::vector<Instance> items;
  for (const Instance usage : data_.users(aspect, "ITEM_IDENTIFIED_REPRESENTATION_USAGE", "definition")) {
    if (data_.is(usage, "DRAUGHTING_MODEL_ITEM_ASSOCIATION")) continue;
    feature.instances.push_back(usage.id());
    append(items, data_.members(usage, "identified_item"));
  }
  if (items.empty() && data_.is(aspect, "SHAPE_ASPECT")) {
    for (const Instance shape : representations_of_aspect(data_, aspect)) {
      if (data_.is(shape, "SHAPE_REPRESENTATION") && !data_.is(shape, "SHAPE_REPRESENTATION_WITH_PARAMETERS"))
        append(items, data_.members(shape, "items"));
    }
  }
  for (const Instance item : items) {
    const bool is_face = data_.is(item, {"FACE", "TESSELLATED_FACE"});
    (is_face ? feature.faces : feature.other_geometry).push_back(item.id());
  }
  return !items.empty();
}

std::vector<Instance> Features::constituents_of(Instance subject, bool has_geometry, Feature& feature) {
  std::vector<Instance> found;
  if (data_.is(subject, "DIMENSIONAL_SIZE")) found.push_back(data_.follow(subject, "applies_to"));
  if (data_.is(subject, "DIMENSIONAL_LOCATION")) {
    found.push_back(data_.follow(subject, "relating_shape_aspect"));
    found.push_back(data_.follow(subject, "related_shape_aspect"));
  }
  if (data_.is(subject, "COMPONENT_PATH_SHAPE_ASPECT"))
    found.push_back(data_.follow(subject, "component_shape_aspect"));

  // One exporter makes a datum feature an aspect of the shape of the aspect that has the faces.
  const Instance whole = data_.follow(data_.follow(subject, "of_shape"), "definition");
  if (!has_geometry && data_.is(subject, "DATUM_FEATURE") && data_.is(whole, "SHAPE_ASPECT"))
    found.push_back(whole);

  const auto follow_links = [&](AttributeName near, AttributeName far, auto is_wanted) {
    for (const Instance link : data_.users(subject, "SHAPE_ASPECT_RELATIONSHIP", near)) {
      const Instance other = data_.follow(link, far);
      if (data_.is(link, "DIMENSIONAL_LOCATION") || !is_wanted(link, other)) continue;
      feature.instances.push_back(link.id());
      found.push_back(other);
    }
  };
  // A group or an axis leads to its members, but a datum or a target is led to by what it lies on.
  if (data_.is(subject, "COMMON_DATUM")) {
    follow_links("relating_shape_aspect", "related_shape_aspect", [](Instance, Instance) { return true; });
  } else if (data_.is(subject, "DATUM")) {
    follow_links("related_shape_aspect", "relating_shape_aspect",
                 [&](Instance, Instance other) { return !data_.is(other, "DATUM"); });
    follow_links("relating_shape_aspect", "related_shape_aspect", [&](Instance, Instance other) {
      return data_.is(other, {"DATUM_FEATURE", "DATUM_TARGET"});
    });
  } else if (data_.is(subject, "DATUM_TARGET")) {
    follow_links("related_shape_aspect", "relating_shape_aspect", [&](Instance link, Instance) {
      return data_.is(link, "FEATURE_FOR_DATUM_TARGET_RELATIONSHIP");
    });
  } else if (!has_geometry || data_.is(subject, {"COMPOSITE_SHAPE_ASPECT", "DERIVED_SHAPE_ASPECT"})) {
    follow_links("relating_shape_aspect", "related_shape_aspect",
                 [&](Instance, Instance other) { return !data_.is(other, "DATUM"); });
  }
  return found;
}

Instance Features::product_with(Instance subject) {
  if (!data_.is(subject, {"SHAPE_ASPECT", "PRODUCT_DEFINITION_SHAPE"}))
    subject = data_.follow(subject, {"applies_to", "relating_shape_aspect"});
  const Instance shape = data_.is(subject, "SHAPE_ASPECT") ? data_.follow(subject, "of_shape") : subject;
  const Instance definition = data_.follow(shape, "definition");
  // What is said of one occurrence of a component is part of the assembly's design.
  return product_of(data_, relates_views(data_, definition) ? relating_end(data_, definition) : definition);
}

}  // namespace step::product::pmi
