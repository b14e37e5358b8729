#include "product/owners.hpp"

namespace step::product {

constexpr EntityName placing = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION";

bool is_building_object(Instance instance) {
  constexpr std::size_t global_id_length = 22;
  const std::string_view type = instance.type().name();
  return type.starts_with("IFC") && instance[0].is(Kind::string) &&
         instance[0].text().size() == global_id_length && !instance[1].is(Kind::string) &&
         instance.arguments().size() > 4 && !type.starts_with("IFCREL") && !type.starts_with("IFCPROPERTY") &&
         !type.ends_with("PROPERTIES") && type != "IFCELEMENTQUANTITY";
}

Owners::Owners(Population& data) : model_(data.model()), data_(data) {
  for (const std::vector<Index>& group : data.groups()) {
    if (data.is(model_[group[0]], "PRODUCT")) append(parts_, group);
    if (!model_[group[0]].type().name().starts_with("IFC")) continue;
    for (const Index index : group)
      if (is_building_object(model_[index])) parts_.push_back(index);
  }
  std::sort(parts_.begin(), parts_.end());
}

const ReverseIndex& Owners::index() { return index_ ? *index_ : index_.emplace(model_); }

// Depth first without recursion. An instance that is being worked on counts as nobody's, which cuts cycles.
Instance Owners::of(Instance instance) {
  if (parts_.empty()) return {};
  if (owners_.empty()) {
    owners_.assign(model_.size(), unknown);
    for (const Index part : parts_) owners_[part] = part;
    is_about_part_ = reaching(model_, index(), parts_);
  }
  struct Visit {
    Index index;
    std::vector<Index> sources;
    Index owner = nobody;
  };
  std::vector<Visit> stack;
  const auto enter = [&](Index index) {
    owners_[index] = nobody;
    stack.push_back({index, sources_of(model_[index])});
  };
  if (owners_[instance.index()] == unknown) enter(instance.index());
  while (!stack.empty()) {
    Visit& visit = stack.back();
    if (visit.sources.empty() || visit.owner == several) {
      owners_[visit.index] = visit.owner;
      stack.pop_back();
    } else if (const Index owner = owners_[visit.sources.back()]; owner == unknown) {
      enter(visit.sources.back());
    } else {
      if (owner != nobody) visit.owner = visit.owner == nobody || visit.owner == owner ? owner : several;
      visit.sources.pop_back();
    }
  }
  const Index owner = owners_[instance.index()];
  return owner < model_.size() ? model_[owner] : Instance();
}

std::vector<Index> Owners::sources_of(Instance instance) {
  if (is_about_part_[instance.index()]) return subjects_of(instance);
  std::vector<Index> sources;
  topic_of(instance).for_each_reference([&](Id id) {
    if (const Instance topic = model_.find(id)) sources.push_back(topic.index());
  });
  if (!sources.empty()) return sources;
  if (data_.is(instance, "REPRESENTATION")) return sources_of_representation(instance);
  for (const Index user : index_->users(instance.index())) {
    const Value topic = topic_of(model_[user]);
    const bool is_topic = topic.is(Kind::list) || topic.reference() == instance.id();
    if (!is_topic && !data_.is(model_[user], "ITEM_DEFINED_TRANSFORMATION")) sources.push_back(user);
  }
  return sources;
}

// The first attribute that leads to a part, so that the use of a part in an assembly belongs to the assembly.
std::vector<Index> Owners::subjects_of(Instance instance) const {
  std::vector<Index> subjects;
  for (const Record record : instance.records()) {
    for (const Value value : record.arguments) {
      value.for_each_reference([&](Id id) {
        const Index index = model_.index_of(id);
        if (index != Model::npos && is_about_part_[index]) subjects.push_back(index);
      });
      if (!subjects.empty()) return subjects;
    }
  }
  return subjects;
}

// It belongs to the part that has it as a shape or a property; failing that, with the representations that it
// is related to without being placed in them; failing that, with what maps it.
std::vector<Index> Owners::sources_of_representation(Instance representation) {
  std::array<std::vector<Index>, 3> sources;
  for (const Index index : index_->users(representation.index())) {
    const Instance user = model_[index];
    if (!data_.is(user, "REPRESENTATION_RELATIONSHIP")) {
      if (topic_of(user).reference() != representation.id())
        sources[is_about_part_[index] ? 0 : 2].push_back(index);
    } else if (!data_.is(user, placing)) {
      user.for_each_reference([&](Id id) {
        if (const Instance other = model_.find(id); other && other != representation)
          sources[1].push_back(other.index());
      });
    }
  }
  return sources[!sources[0].empty() ? 0 : !sources[1].empty() ? 1 : 2];
}

Value Owners::topic_of(Instance instance) {
  if (instance.type().name() == "IFCSTYLEDITEM") return instance[0];
  if (data_.is(instance, {"ANNOTATION_OCCURRENCE", placing})) return {};
  if (data_.is(instance, "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"))
    return data_.get(instance, "items");
  if (!data_.is(instance, {"STYLED_ITEM", "PRESENTATION_LAYER_ASSIGNMENT", "REPRESENTATION_RELATIONSHIP",
                           "PROPERTY_DEFINITION", "PROPERTY_DEFINITION_REPRESENTATION",
                           "CHARACTERIZED_ITEM_WITHIN_REPRESENTATION"}))
    return {};
  return data_.get(instance, {"styled_item.item", "assigned_items", "rep_1", "definition", "rep"});
}

}  // namespace step::product
