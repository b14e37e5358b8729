// The forms of the schemas that have an entity for classes.

#include <fmt/format.h>

#include "classify/write/form.hpp"
#include "classify/write/protocols.hpp"

namespace step::classify {
namespace {

class ClassEntityForm : public ClassForm {
 public:
  ClassEntityForm(ClassModel& classes, Editor& editor, Diagnostics& diagnostics)
      : classes_(classes),
        editor_(editor),
        diagnostics_(diagnostics),
        is_mim_(editor.schema_has("classification_role")) {}

  [[nodiscard]] bool has_hierarchy() const override { return editor_.schema_has("subset"); }

  void add_subclass(Named subclass, Named superclass) override {
    editor_.add("subset", {{"id", fmt::format("{}/{}", subclass.id, superclass.id)},
                           {"name", "subclass"},
                           {"subset", subclass.instance},
                           {"superset", superclass.instance}});
  }

 protected:
  // Whether the attribute of the statement can refer to the instance.
  bool takes(EntityName statement, AttributeName attribute, Instance instance) {
    const express::Entity* entity = classes_.schema().find_entity(statement.text);
    const express::Slot* slot = entity ? entity->find_attribute(attribute.text) : nullptr;
    for (const Record record : instance.records()) {
      const express::Entity* part = classes_.schema().find_entity(record.type.name());
      if (slot && part && slot->type->can_refer_to(*part)) return true;
    }
    return false;
  }

  Id identified(Id of_class, const ClassDefinition& definition) {
    if (is_mim_)
      editor_.add("id_attribute", {{"attribute_value", definition.id}, {"identified_item", of_class}});
    return of_class;
  }

  Id add_plain_class(const ClassDefinition& definition, const std::string& library) {
    if (!library.empty()) {
      diagnostics_.warn({.file = classes_.model().header().file,
                         .message = fmt::format("the schema {} cannot name the library of the class '{}'",
                                                classes_.schema().name(), definition.id),
                         .kind = "classes without their library"});
    }
    return identified(editor_.add("class", {{"id", definition.id},
                                            {"name", definition.label()},
                                            {"description", definition.description}}),
                      definition);
  }

  Id role(std::string_view name) {
    return is_mim_ ? editor_.add_once("classification_role", {{"name", name}}) : 0;
  }

  ClassModel& classes_;
  Editor& editor_;
  Diagnostics& diagnostics_;
  bool is_mim_;
};

// A class is a kind of activity or of product, and each member has a Classification of its own.
class Ap221Form : public ClassEntityForm {
 public:
  using ClassEntityForm::ClassEntityForm;

  bool can_classify(Instance instance, std::string_view attribute) override {
    return attribute.empty() && takes("classification", "classified", instance);
  }

  Id add_class(const ClassDefinition& definition, const std::string& library, Family family) override {
    if (family == Family::unknown)
      family = editor_.schema_has("class_of_product") ? Family::product : Family::activity;
    const bool is_product = family == Family::product;
    if (family == Family::other ||
        !editor_.schema_has(is_product ? EntityName("class_of_product") : "class_of_activity"))
      return add_plain_class(definition, library);
    const Id of_class = identified(
        is_product ? add_class_of_product(definition) : add_class_of_activity(definition), definition);
    if (!library.empty()) name_library(of_class, definition.id, library);
    return of_class;
  }

  void add_members(Named of_class, std::span<const Instance> members,
                   std::string_view /*attribute*/) override {
    const Id member_role = role("member");
    for (const Instance member : members) {
      editor_.add("classification", {{"classifier", of_class.instance},
                                     {"assigned_class", of_class.instance},
                                     {"role", member_role},
                                     {"classified", member.id()}});
    }
  }

 private:
  Id add_class_of_activity(const ClassDefinition& definition) {
    const Id method = editor_.add_once(is_mim_ ? EntityName("action_method") : "activity_method",
                                       {{"name", "unspecified"}});
    return editor_.add("class_of_activity", {{"id", definition.id},
                                             {"name", definition.label()},
                                             {"description", definition.description},
                                             {"chosen_method", method}});
  }

  Id add_class_of_product(const ClassDefinition& definition) {
    std::vector<Id> contexts;
    if (is_mim_) {
      const Id application = editor_.add_once("application_context", {{"application", marks::library}});
      contexts.push_back(editor_.add_once("product_context", {{"frame_of_reference", application}}));
    }
    const Id product = editor_.add(
        "product", {{"id", definition.id}, {"name", definition.label()}, {"frame_of_reference", contexts}});
    return editor_.add("class_of_product", {{"id", definition.id},
                                            {"name", definition.label()},
                                            {"description", definition.description},
                                            {"of_product", product}});
  }

  void name_library(Id of_class, std::string_view id, std::string_view library) {
    if (!is_mim_) {
      editor_.add(
          "external_item_identification",
          {{"source_id", library}, {"source_type", marks::library}, {"item", of_class}, {"external_id", id}});
      return;
    }
    editor_.add("applied_external_identification_assignment",
                {{"assigned_id", id},
                 {"role", editor_.add_once("identification_role", {{"name", marks::library}})},
                 {"source", editor_.add_once("external_source", {{"source_id", library}})},
                 {"items", std::vector{of_class}}});
  }
};

// AP239, and the CAD protocols from AP214 on: one assignment lists the members of a class.
class AssignmentForm : public ClassEntityForm {
 public:
  AssignmentForm(ClassModel& classes, Editor& editor, Diagnostics& diagnostics, std::string_view protocol)
      : ClassEntityForm(classes, editor, diagnostics), protocol_(protocol) {}

  bool can_classify(Instance instance, std::string_view attribute) override {
    return takes(statement(attribute),
                 is_mim_ || attribute.empty() ? AttributeName("items") : "classified_entity", instance) &&
           protocol_takes(protocol_, classes_, instance, !attribute.empty());
  }

  bool is_scaffolding(Instance instance) override {
    return classes_.data.is(instance, {"classification_assignment", "attribute_classification_assignment",
                                       "attribute_classification", "classification_role", "external_source",
                                       "group_relationship", "id_attribute", "subset"});
  }

  [[nodiscard]] bool has_hierarchy() const override {
    return uses_subset() || editor_.schema_has("group_relationship");
  }

  Id add_class(const ClassDefinition& definition, const std::string& library, Family /*family*/) override {
    const EntityName entity = is_mim_ ? EntityName("externally_defined_class") : "external_class";
    if (library.empty() || !editor_.schema_has(entity)) return add_plain_class(definition, library);
    const bool has_library_entity =
        protocol_ != "automotive_design" && editor_.schema_has("external_class_library");
    const Id source =
        editor_.add_once(has_library_entity ? EntityName("external_class_library") : "external_source",
                         {{"id", library}, {"source_id", library}});
    return identified(editor_.add(entity, {{"id", definition.id},
                                           {"item_id", definition.id},
                                           {"name", definition.label()},
                                           {"description", definition.description},
                                           {"external_source", source},
                                           {"source", source}}),
                      definition);
  }

  void add_subclass(Named subclass, Named superclass) override {
    if (uses_subset()) return ClassEntityForm::add_subclass(subclass, superclass);
    editor_.add("group_relationship", {{"name", marks::hierarchy},
                                       {"relating_group", superclass.instance},
                                       {"related_group", subclass.instance}});
  }

  void add_members(Named of_class, std::span<const Instance> members, std::string_view attribute) override {
    // AP214 allows a class only the roles 'definitional', 'non-definitional' and ''.
    const Editor::Field no_role = is_mim_ ? Editor::Field{"role", role("")} : Editor::Field{"role", ""};
    editor_.add(
        statement(attribute),
        {{"assigned_class", of_class.instance},
         {"allowed_value", of_class.instance},
         {"attribute_name", attribute},
         no_role,
         {is_mim_ || attribute.empty() ? AttributeName("items") : "classified_entity", numbers_of(members)}});
  }

 private:
  [[nodiscard]] bool uses_subset() const { return protocol_.empty() && ClassEntityForm::has_hierarchy(); }
  [[nodiscard]] EntityName statement(std::string_view attribute) const {
    if (attribute.empty())
      return is_mim_ ? EntityName("applied_classification_assignment") : "classification_assignment";
    return is_mim_ ? EntityName("applied_attribute_classification_assignment") : "attribute_classification";
  }

  std::string_view protocol_;
};

}  // namespace

std::unique_ptr<ClassForm> make_ap221_form(ClassModel& classes, Editor& editor, Diagnostics& diagnostics) {
  return std::make_unique<Ap221Form>(classes, editor, diagnostics);
}

std::unique_ptr<ClassForm> make_assignment_form(ClassModel& classes, Editor& editor, Diagnostics& diagnostics,
                                                std::string_view protocol) {
  return std::make_unique<AssignmentForm>(classes, editor, diagnostics, protocol);
}

}  // namespace step::classify
