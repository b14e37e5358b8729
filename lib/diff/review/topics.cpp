#include "diff/review/topics.hpp"

#include <cmath>

#include "diff/review/wording.hpp"

namespace step::diff {

bool is_noise(const Difference& difference, const Change& change) {
  // A coordinate that should be zero has no size of its own to be measured by.
  constexpr double least_coordinate = 1e-9;
  Comparer comparer = difference.comparer();
  for (const AttributeChange& attribute : change.attributes) {
    const auto& [before, after] = attribute.values;
    if (!before || !after || before->tokens().size() != after->tokens().size()) return false;
    for (std::size_t i = 0; i < before->tokens().size(); ++i) {
      const Value a = before->at(&before->tokens()[i]);
      const Value b = after->at(&after->tokens()[i]);
      if (a.is(Kind::real) && b.is(Kind::real)) {
        const double x = a.number().value_or(NAN);
        const double y = b.number().value_or(NAN);
        if (!differ_by_noise(x, y) && !(before->is(Kind::list) && std::abs(x - y) <= least_coordinate))
          return false;
      } else if (a.is(Kind::list) || a.is(Kind::typed) ? before->tokens()[i] != after->tokens()[i]
                                                       : !comparer.same_value(a, b)) {
        return false;
      }
    }
  }
  return true;
}

Topics::Topics(product::Population& data, const ReverseIndex& index, std::span<const Index> differing)
    : data_(data), differs_(data.model().size()), is_touched_(reaching(data.model(), index, differing)) {
  for (const std::vector<Index>& group : data.groups()) {
    std::vector<Index> touched;
    std::copy_if(group.begin(), group.end(), std::back_inserter(touched),
                 [&](Index each) { return is_touched_[each]; });
    if (!touched.empty()) touched_by_type_.push_back(std::move(touched));
  }
  for (const Index each : differing) differs_[each] = true;
  claim_building_data();
  claim_product_data();
  for (const Index each : differing) present_.set(static_cast<std::size_t>(of(data.model()[each]).topic));
}

// The first claim holds, so what others refer to comes before them: a face before its colour.
void Topics::claim_product_data() {
  using enum Extent;
  claim(Topic::identity, itself,
        [&](Instance each) { return data_.is(each, "PRODUCT") || product::is_version(data_, each); });
  claim(Topic::other, with_parts, [&](Instance each) { return product::is_view(data_, each); });
  claim(Topic::identity, itself, {"IDENTIFICATION_ASSIGNMENT", "NAME_ASSIGNMENT"});
  claim(Topic::components, with_parts, [&](Instance each) { return product::is_usage(data_, each); });
  claim(Topic::shape, with_parts,
        {"FACE", "SOLID_MODEL", "SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL",
         "DEFINITIONAL_REPRESENTATION"});
  claim(Topic::units, with_parts, {"GLOBAL_UNIT_ASSIGNED_CONTEXT"});
  claim(Topic::components, with_parts,
        {"ITEM_DEFINED_TRANSFORMATION", "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"});
  claim(Topic::colours, with_parts, {"COLOUR", "PRESENTATION_STYLE_ASSIGNMENT"});
  claim(Topic::annotations, with_parts, {"DRAUGHTING_CALLOUT"});
  claim(Topic::annotations, with_parts, {"ANNOTATION_OCCURRENCE"});
  claim(Topic::views, with_parts, {"CAMERA_MODEL"});
  claim(Topic::annotations, itself,
        {"DRAUGHTING_MODEL", "DRAUGHTING_MODEL_ITEM_ASSOCIATION", "DRAUGHTING_CALLOUT_RELATIONSHIP",
         "CHARACTERIZED_ITEM_WITHIN_REPRESENTATION"});
  claim(Topic::components, with_parts, {"MAPPED_ITEM"});
  claim(Topic::mesh, with_parts, {"TESSELLATED_SOLID", "TESSELLATED_SHELL"});
  claim(Topic::mesh, with_parts, {"TESSELLATED_ITEM"});
  claim(Topic::curves, with_parts,
        {"GEOMETRIC_SET", "SHELL_BASED_WIREFRAME_MODEL", "EDGE_BASED_WIREFRAME_MODEL"});
  claim(Topic::curves, with_parts, {"CONSTRUCTIVE_GEOMETRY_REPRESENTATION"});
  claim(Topic::colours, itself, {"STYLED_ITEM", "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"});
  claim(Topic::pmi, with_parts, {"SHAPE_DIMENSION_REPRESENTATION"});
  claim(Topic::shape, with_parts, {"SHAPE_REPRESENTATION"});
  claim(Topic::shape, itself,
        {"SHAPE_DEFINITION_REPRESENTATION", "SHAPE_REPRESENTATION_RELATIONSHIP", "PRODUCT_DEFINITION_SHAPE"});
  claim(Topic::pmi, with_parts,
        {"GEOMETRIC_TOLERANCE", "GEOMETRIC_TOLERANCE_RELATIONSHIP", "DIMENSIONAL_SIZE",
         "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION", "PLUS_MINUS_TOLERANCE", "SHAPE_ASPECT",
         "SHAPE_ASPECT_RELATIONSHIP", "TOLERANCE_ZONE_DEFINITION", "ITEM_IDENTIFIED_REPRESENTATION_USAGE",
         "MEASURE_QUALIFICATION"});
  const EntityNames links = {"PROPERTY_DEFINITION_REPRESENTATION", "PROPERTY_REPRESENTATION",
                             "ACTION_PROPERTY_REPRESENTATION",     "ACTIVITY_PROPERTY_REPRESENTATION",
                             "RESOURCE_PROPERTY_REPRESENTATION",   "INDEPENDENT_PROPERTY_REPRESENTATION"};
  claim(Topic::properties, with_parts, links);
  claim(Topic::properties, with_parts,
        {"PROPERTY_DEFINITION", "GENERAL_PROPERTY_ASSOCIATION", "MATERIAL_DESIGNATION",
         "MAKE_FROM_USAGE_OPTION"});
  claim(Topic::properties, with_parts, [&](Instance each) {
    const auto is_linked = [&](AttributeName attribute) {
      return std::any_of(links.begin(), links.end(),
                         [&](EntityName link) { return data_.first_user(each, link, attribute); });
    };
    return data_.is(each, "REPRESENTATION") &&
           (is_linked("used_representation") || is_linked("representation") || is_linked("rep"));
  });
}

void Topics::claim_building_data() {
  const auto named = [](std::string_view name) {
    return [name](Instance each) { return each.type().name() == name; };
  };
  claim(Topic::other, Extent::with_parts, named("IFCOWNERHISTORY"));
  claim(Topic::identity, Extent::itself, product::is_building_object);
  claim(Topic::components, Extent::with_parts, named("IFCLOCALPLACEMENT"));
  claim(Topic::shape, Extent::with_parts, named("IFCPRODUCTDEFINITIONSHAPE"));
  claim(Topic::properties, Extent::with_parts, named("IFCRELDEFINESBYPROPERTIES"));
}

void Topics::claim(Topic topic, Extent extent, EntityNames entities) {
  claim(topic, extent, [&](Instance each) { return data_.is(each, entities); });
}

// A whole reaches neither into another of its kind nor into a representation, which has many uses.
void Topics::claim(Topic topic, Extent extent, const std::function<bool(Instance)>& accepts) {
  const Model& model = data_.model();
  std::vector<Instance> wholes;
  for (const std::vector<Index>& group : touched_by_type_) {
    // For all but representations the type decides.
    if (!data_.is(model[group[0]], "REPRESENTATION") && !accepts(model[group[0]])) continue;
    for (const Instance whole : model.at(group))
      if (accepts(whole) && subjects_.try_emplace(whole.index(), Subject{topic, whole}).second)
        wholes.push_back(whole);
  }
  if (!wholes.empty()) claimed_.set(static_cast<std::size_t>(topic));
  if (extent == Extent::itself) return;
  std::vector<Instance> open;
  for (const Instance whole : wholes) {
    open.push_back(whole);
    while (!open.empty()) {
      const Instance user = open.back();
      open.pop_back();
      user.for_each_reference([&](Id id) {
        const Instance part = model.find(id);
        if (is_touched(part) && !data_.is(part, "REPRESENTATION") &&
            subjects_.try_emplace(part.index(), Subject{topic, whole}).second)
          open.push_back(part);
      });
    }
  }
}

bool Topics::touches(EntityNames entities) const {
  return std::any_of(touched_by_type_.begin(), touched_by_type_.end(), [&](const std::vector<Index>& group) {
    return data_.is(data_.model()[group[0]], entities);
  });
}

Topics::Subject Topics::of(Instance instance) const {
  const auto found = subjects_.find(instance.index());
  return found == subjects_.end() ? Subject() : found->second;
}

}  // namespace step::diff
