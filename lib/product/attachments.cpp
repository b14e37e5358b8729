#include "product/attachments.hpp"

#include <algorithm>

namespace step::product {
namespace {

struct AttachmentRule {
  EntityName entity;
  AttributeName attribute;
  Proviso condition = Proviso::no_other_product;
  EntityName target{};  // the entity that the attribute must lead to, if it matters
};

// An entity that is named here attaches through these attributes alone.
constexpr AttachmentRule attachment_rules[] = {
    // Shapes and properties.
    {"PROPERTY_DEFINITION", "definition"},
    {"PROPERTY_DEFINITION_REPRESENTATION", "definition"},
    {"ITEM_IDENTIFIED_REPRESENTATION_USAGE", "definition"},
    {"REPRESENTATION_RELATIONSHIP", "rep_1", Proviso::own_shape_link},
    {"REPRESENTATION_RELATIONSHIP", "rep_2", Proviso::own_shape_link},
    {"GENERAL_PROPERTY_ASSOCIATION", "derived_definition"},
    {"GENERAL_PROPERTY_RELATIONSHIP", "related_property"},
    {"INDEPENDENT_PROPERTY_RELATIONSHIP", "related"},
    {"MEASURE_QUALIFICATION", "qualified_measure"},
    {"MATHS_VALUE_CONTEXT", "physical_value"},
    {"MATHS_SPACE_CONTEXT", "physical_space"},
    {"MEMBERSHIP_OF_MATHS_SPACE_CONTEXT", "value_context"},
    {"IDENTIFICATION_OF_PROPERTY", "property"},
    {"SCALE_FOR_IDENTIFICATION_OF_PROPERTY", "identification"},
    // Documents.
    {"DOCUMENT_PRODUCT_ASSOCIATION", "relating_document", Proviso::none},
    {"DOCUMENT_ASSIGNMENT", "is_assigned_to", Proviso::none},
    // Presentation.
    {"STYLED_ITEM", "item", Proviso::no_other_shape},
    {"ANNOTATION_OCCURRENCE_RELATIONSHIP", "relating_annotation_occurrence", Proviso::both_ends},
    {"ANNOTATION_OCCURRENCE_RELATIONSHIP", "related_annotation_occurrence", Proviso::both_ends},
    {"DRAUGHTING_CALLOUT_RELATIONSHIP", "relating_draughting_callout", Proviso::no_other_shape},
    {"DRAUGHTING_CALLOUT_RELATIONSHIP", "related_draughting_callout", Proviso::no_other_shape},
    {"CHARACTERIZED_ITEM_WITHIN_REPRESENTATION", "item"},
    {"PRESENTED_ITEM", "items"},
    {"PRESENTED_ITEM_REPRESENTATION", "item"},
    {"PRESENTED_ITEM_REPRESENTATION", "presentation"},
    {"PRESENTATION_SIZE", "unit"},
    {"AREA_IN_SET", "area"},
    // What completes something that many products share.
    {"ID_ATTRIBUTE", "identified_item"},
    {"NAME_ATTRIBUTE", "named_item"},
    {"DESCRIPTION_ATTRIBUTE", "described_item"},
    {"ROLE_ASSOCIATION", "item_with_role"},
    {"APPLICATION_PROTOCOL_DEFINITION", "application"},
    {"APPROVAL_DATE_TIME", "dated_approval"},
    {"APPROVAL_PERSON_ORGANIZATION", "authorized_approval"},
    {"APPROVING_PERSON_ORGANIZATION", "authorized_approval"},
    {"PERSON_IN_ORGANIZATION", "concerned_person"},
    {"PRODUCT_CATEGORY_RELATIONSHIP", "sub_category"},
    {"PRODUCT_CATEGORY_HIERARCHY", "sub_category"},
    {"GROUP_RELATIONSHIP", "related_group"},
    {"DOCUMENT_RELATIONSHIP", "related_document", Proviso::no_other_product, "DOCUMENT_WITH_CLASS"},
    {"SUBSET", "subset"},
    {"PROPER_SUBSET", "subset"},
    {"ATTRIBUTE_TRANSLATION_ASSIGNMENT", "considered_instance"},
    {"LANGUAGE_INDICATION", "considered_instance"},
    {"EXTERNAL_SOURCE_IDENTIFICATION", "item"},
    {"DOCUMENT_REPRESENTATION_TYPE", "represented_document"},
};

// The members of a complete membership are not here: a shorter list would say something false.
constexpr AttributeName shared_lists[] = {
    "items",
    "products",
    "assigned_items",
    "invisible_items",
    "approved_items",
    "specified_items",
    "classified_entity",
    "material_designation.definitions",
    "data_environment.elements",
    "organizational_address.organizations",
    "personal_address.people",
    "located_person_organizations",
    "applied_information_usage_right.item",
};

}  // namespace

Attachments::Attachments(Population& data) : data_(data) {
  for (const std::vector<Index>& group : data.groups())
    traits_.push_back(find_traits(data.model()[group[0]]));
  for (const std::vector<Index>& group : data.groups()) add_group(group);
  std::stable_sort(attachments_.begin(), attachments_.end(),
                   [](const Attachment& a, const Attachment& b) { return a.target < b.target; });
}

std::span<const Attachment> Attachments::of(Index target) const {
  const auto first = std::partition_point(attachments_.begin(), attachments_.end(),
                                          [&](const Attachment& a) { return a.target < target; });
  return {first,
          std::find_if(first, attachments_.end(), [&](const Attachment& a) { return a.target != target; })};
}

Value Attachments::shared_list(Instance instance) {
  const AttributeName attribute = traits_of(instance).list;
  const Value list = attribute ? data_.get(instance, attribute) : Value();
  return list.is(Kind::list) ? list : Value();
}

bool Attachments::is_presentation(Instance instance) { return traits_of(instance).is_presentation; }

const Attachments::Traits& Attachments::traits_of(Instance instance) {
  return traits_[data_.types().number_of(instance)];
}

Attachments::Traits Attachments::find_traits(Instance instance) {
  Traits traits;
  traits.is_unknown = !data_.is_known(instance);
  traits.is_subject =
      is_view(data_, instance) || is_version(data_, instance) || relates_views(data_, instance) ||
      is_activity(data_, instance) ||
      data_.is(instance, {"PRODUCT", "PRODUCT_DEFINITION_FORMATION_RELATIONSHIP", "PROPERTY_DEFINITION",
                          "PROPERTY_DEFINITION_REPRESENTATION", "SHAPE_ASPECT", "SHAPE_ASPECT_RELATIONSHIP",
                          "DIMENSIONAL_SIZE", "GEOMETRIC_TOLERANCE", "TOLERANCE_ZONE_DEFINITION",
                          "CONFIGURATION_DESIGN", "MATERIAL_DESIGNATION", "ACTION_PROPERTY",
                          "PRODUCT_VERSION_RELATIONSHIP", "ASSIGNED_PROPERTY", "ACTIVITY_PROPERTY",
                          "SCHEMATIC_ELEMENT"});
  if (data_.is(instance, "ANNOTATION_PLANE")) return {"elements", true};
  if (data_.is(instance, "REPRESENTATION")) {
    traits.is_presentation =
        !data_.is(instance, "SCHEMATIC_ELEMENT") &&
        data_.is(instance, {"DRAUGHTING_MODEL", "PRESENTATION_REPRESENTATION",
                            "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION",
                            "MECHANICAL_DESIGN_SHADED_PRESENTATION_REPRESENTATION",
                            "MECHANICAL_DESIGN_PRESENTATION_REPRESENTATION_WITH_DRAUGHTING"});
    if (traits.is_presentation) traits.list = "items";
  } else if (!data_.is(instance, "REPRESENTATION_ITEM")) {
    const auto* list = std::find_if(std::begin(shared_lists), std::end(shared_lists),
                                    [&](AttributeName name) { return data_.has(instance, name); });
    if (list != std::end(shared_lists)) traits.list = *list;
  }
  return traits;
}

void Attachments::add_group(std::span<const Index> group) {
  const Model& model = data_.model();
  const Instance sample = model[group.front()];
  if (data_.is(sample, {"GEOMETRIC_REPRESENTATION_ITEM", "TOPOLOGICAL_REPRESENTATION_ITEM"}) &&
      !data_.is(sample, {"MAPPED_ITEM", "STYLED_ITEM", "DRAUGHTING_CALLOUT"}))
    return;
  std::vector<AttachmentRule> rules;
  std::copy_if(std::begin(attachment_rules), std::end(attachment_rules), std::back_inserter(rules),
               [&](const AttachmentRule& rule) { return data_.is(sample, rule.entity); });
  const bool has_list = static_cast<bool>(traits_of(sample).list);

  const bool is_content =
      data_.is(sample, {"REPRESENTATION", "REPRESENTATION_ITEM", "REPRESENTATION_MAP", "FOUNDED_ITEM"});
  if (rules.empty() && !has_list && is_content) return;

  for (const Index index : group) {
    const Instance user = model[index];
    if (relates_views(data_, user) && names_stock(data_, user)) {
      if (const Instance made = relating_end(data_, user))
        attachments_.push_back({made.index(), index, Proviso::none});
      continue;
    }
    if (has_list) add_list_members(user);
    for (const AttachmentRule& rule : rules) {
      for (const Instance target : data_.members(user, rule.attribute)) {
        if (!rule.target || data_.is(target, rule.target))
          attachments_.push_back({target.index(), index, rule.condition});
      }
    }
    if (rules.empty() && !has_list) add_subjects(user);
  }
}

void Attachments::add_list_members(Instance user) {
  const bool presents = is_presentation(user);
  for (const Value value : shared_list(user)) {
    const Instance member = data_.model().follow(value);
    // Parts often share their origin, which says nothing of whose a presentation is.
    if (!member || (presents && data_.is(member, "PLACEMENT"))) continue;
    attachments_.push_back({member.index(), user.index(), Proviso::no_other_product});
    // A view of the model shows a shape by mapping it.
    const Instance shown =
        presents ? data_.follow(data_.follow(member, "mapping_source"), "mapped_representation") : Instance();
    if (shown) attachments_.push_back({shown.index(), member.index(), Proviso::no_other_shape});
  }
}

// Whatever else points at a product or at something of one comes along, also where the schema does not know
// it.
void Attachments::add_subjects(Instance user) {
  const bool is_unknown = traits_of(user).is_unknown;
  user.for_each_reference([&](Id id) {
    const Instance target = data_.model().find(id);
    if (!target) return;
    if (traits_of(target).is_subject) {
      attachments_.push_back({target.index(), user.index(), Proviso::no_other_product, true});
    } else if (is_unknown && (traits_of(target).is_unknown ||
                              data_.is(target, {"TOPOLOGICAL_REPRESENTATION_ITEM", "SOLID_MODEL",
                                                "REPRESENTATION", "ID_ATTRIBUTE"}))) {
      attachments_.push_back({target.index(), user.index(), Proviso::no_other_shape});
    }
  });
}

}  // namespace step::product
