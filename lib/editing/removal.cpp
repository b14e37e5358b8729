#include "editing/removal.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/vectors.hpp"
#include "model/subset.hpp"

namespace step {
namespace {

struct RemarkTopic {
  EntityName entity;
  AttributeName attribute;
};

constexpr RemarkTopic remark_topics[] = {
    {"PRESENTATION_LAYER_ASSIGNMENT", "assigned_items"},
    {"INVISIBILITY", "invisible_items"},
    {"ID_ATTRIBUTE", "identified_item"},
    {"NAME_ATTRIBUTE", "named_item"},
    {"DESCRIPTION_ATTRIBUTE", "described_item"},
    {"GENERAL_PROPERTY_ASSOCIATION", "derived_definition"},
    {"MEASURE_QUALIFICATION", "qualified_measure"},
    {"ITEM_IDENTIFIED_REPRESENTATION_USAGE", "definition"},
    {"SHAPE_ASPECT_RELATIONSHIP", "relating_shape_aspect"},
};

}  // namespace

Removal::Role Removal::find_role(Instance instance) {
  Role role;
  const bool is_style = data_.is(instance, "STYLED_ITEM") && !data_.is(instance, "ANNOTATION_OCCURRENCE");
  if (is_style) role.topic = "item";
  for (const auto& [entity, topic] : remark_topics) {
    if (data_.is(instance, entity) && !data_.is(instance, "DIMENSIONAL_LOCATION")) role.topic = topic;
  }
  role.stands_alone =
      is_style ||
      data_.is(instance,
               {"PRODUCT", "PRODUCT_DEFINITION_FORMATION", "PRODUCT_VERSION", "PRODUCT_DEFINITION",
                "PRODUCT_VIEW_DEFINITION", "PRODUCT_DEFINITION_RELATIONSHIP", "VIEW_DEFINITION_RELATIONSHIP",
                "PROPERTY_DEFINITION_REPRESENTATION", "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION",
                "REPRESENTATION_RELATIONSHIP", "DRAUGHTING_MODEL",
                "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", "PRESENTATION_LAYER_ASSIGNMENT",
                "ACTION", "ACTIVITY", "CLASS", "SCHEMATIC_ELEMENT"});
  role.lists_are_paths =
      data_.is(instance, {"CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM", "MULTI_LEVEL_REFERENCE_DESIGNATOR",
                          "CHAIN_BASED_ITEM_IDENTIFIED_REPRESENTATION_USAGE",
                          "CHARACTERIZED_CHAIN_BASED_ITEM_WITHIN_REPRESENTATION"});
  return role;
}

// Calls `visit(used, holds)` for each reference. A solid or a face is held even by a remark, since some files
// list it nowhere else.
void Removal::for_each_use(Instance user, auto visit) {
  const AttributeName attribute = role_of(user).topic;
  const std::span<const Token> topic =
      attribute ? data_.get(user, attribute).tokens() : std::span<const Token>();
  for (const Token& token : user.tokens()) {
    const Index used = token.is_reference() ? model_.index_of(token.id()) : Model::npos;
    if (used == Model::npos) continue;
    const bool is_remark =
        !topic.empty() && !std::less()(&token, &topic.front()) && !std::less()(&topic.back(), &token);
    visit(used, !is_remark || data_.is(model_[used], {"SOLID_MODEL", "SHELL_BASED_SURFACE_MODEL", "FACE"}));
  }
}

Removal::Removal(express::Population& data)
    : data_(data),
      model_(data.model()),
      index_(model_),
      uses_(model_.size()),
      removed_(model_.size()),
      is_touched_(model_.size()) {
  for (const std::vector<Index>& group : data.groups()) roles_.push_back(find_role(model_[group.front()]));
  for (const Instance user : model_)
    for_each_use(user, [&](Index used, bool holds) { uses_[used] += holds ? 1 : 0; });
}

void Removal::remove(Instance instance) {
  if (!instance || removed_[instance.index()]) return;
  removed_[instance.index()] = true;
  order_.push_back(instance.index());
}

void Removal::replace(Instance instance, Instance stand_in) {
  stand_ins_[instance.index()] = stand_in.index();
  ++uses_[stand_in.index()];
  remove(instance);
}

// Users are looked at in rounds, so that a long list is read once for all the members that it loses.
void Removal::settle() {
  while (settled_ < order_.size()) {
    std::vector<Index> users;
    for (; settled_ < order_.size(); ++settled_) {
      const Index index = order_[settled_];
      release(model_[index]);
      for (const Index user : index_.users(index))
        if (!removed_[user]) users.push_back(user);
    }
    sort_distinct(users);
    for (const Index user : users) {
      is_touched_[user] = true;
      if (has_lost_an_attribute(model_[user])) remove(model_[user]);
    }
  }
}

void Removal::release(Instance instance) {
  for_each_use(instance, [&](Index used, bool holds) {
    uses_[used] -= holds ? 1 : 0;
    if (uses_[used] == 0 && !role_of(model_[used]).stands_alone) remove(model_[used]);
  });
}

bool Removal::is_gone(Value value) const {
  const Instance target = model_.follow(value);
  if (!is_removed(target)) return false;
  const auto stand_in = stand_ins_.find(target.index());
  return stand_in == stand_ins_.end() || removed_[stand_in->second];
}

bool Removal::mentions_what_is_gone(Value value) const {
  return std::ranges::any_of(value.tokens(), [&](const Token& token) { return is_gone(value.at(&token)); });
}

bool Removal::has_lost_an_attribute(Instance instance) {
  const bool needs_all = role_of(instance).lists_are_paths;
  const auto is_lost = [&](Value value) { return mentions_what_is_gone(value); };
  for (const Record record : instance.records()) {
    for (const Value argument : record.arguments) {
      const Value list = argument.untyped();
      if (needs_all || list.size() == 0 ? is_lost(argument) : std::all_of(list.begin(), list.end(), is_lost))
        return true;
    }
  }
  return false;
}

void Removal::copy_mended(Value value, Builder& out) const {
  const auto current = [&](Instance target) {
    return is_removed(target) ? model_[stand_ins_.at(target.index())] : target;
  };
  if (value.is(Kind::typed)) {
    copy_mended(value.inner(), out.begin_typed(value.type()));
    out.end_typed();
  } else if (value.is(Kind::list)) {
    // A set must not get a stand-in that it has already.
    std::unordered_set<Id> present;
    if (!stand_ins_.empty()) value.for_each_reference([&](Id id) { present.insert(id); });
    out.begin_list();
    for (const Value member : value) {
      if (mentions_what_is_gone(member)) continue;
      const Instance target = model_.follow(member);
      if (!is_removed(target) || present.insert(current(target).id()).second) copy_mended(member, out);
    }
    out.end_list();
  } else if (const Instance target = model_.follow(value)) {
    out.reference(current(target).id());
  } else {
    out.copy(value);
  }
}

void Removal::send_to(Sink& sink) {
  settle();
  if (order_.empty()) return model_.send_to(sink);
  if (!model_.trailer().signatures.empty())
    data_.diagnostics().warn(
        {.file = model_.header().file, .message = "the signature is dropped, since the data has changed"});
  std::vector<Index> left;
  for (Index index = 0; index < model_.size(); ++index)
    if (!removed_[index]) left.push_back(index);
  PositionCursor position_of;
  write_subset(model_, left, sink, [&](Instance instance, Builder& out) {
    if (!is_touched_[instance.index()]) {
      out.copy(instance, {}, position_of(instance));
      return;
    }
    const auto mend = [&](Value argument) {
      copy_mended(argument, out);
      return true;
    };
    copy_with_changes(instance, out, mend, position_of(instance));
  });
}

}  // namespace step
