// The forms of the protocols that have no entity for classes.

#include <fmt/format.h>

#include "classify/write/form.hpp"

namespace step::classify {
namespace {

// The first edition of AP203 fixes the names of the categories that may list products, so a class cannot be
// one. It is a design specification, to which the definitions of its members refer.
class DocumentForm : public ClassForm {
 public:
  DocumentForm(ClassModel& classes, Editor& editor) : editor_(editor) {
    // Descriptions are optional in later protocols only.
    editor.fill_optional_text();
    for (const Instance instance : classes.data.all({"product_definition"})) {
      const Instance version = product::version_of(classes.data, instance);
      const Instance product = product::product_of(classes.data, instance);
      stand_ins_[instance.index()] = {marks::of_definition, {instance.id()}};
      if (version) add_stand_in(version, marks::of_version, instance);
      if (product) add_stand_in(product, marks::of_product, instance);
    }
  }

  bool can_classify(Instance instance, std::string_view attribute) override {
    return attribute.empty() && stand_ins_.contains(instance.index());
  }

  Id add_class(const ClassDefinition& definition, const std::string& library, Family /*family*/) override {
    const Id kind = editor_.add_once("document_type", {{"product_data_type", "design_specification"}});
    const Id source =
        editor_.add_once("document", {{"id", library}, {"name", marks::library}, {"kind", kind}});
    // The ids of documents have to be unique, whatever their library.
    const Id of_class =
        editor_.add("document_with_class", {{"id", fmt::format("{}#{}", library, definition.id)},
                                            {"name", definition.label()},
                                            {"description", definition.description},
                                            {"kind", kind},
                                            {"class", definition.id}});
    link(marks::library, source, of_class);
    return of_class;
  }

  void add_subclass(Named subclass, Named superclass) override {
    link(marks::hierarchy, superclass.instance, subclass.instance);
  }

  void add_members(Named of_class, std::span<const Instance> members,
                   std::string_view /*attribute*/) override {
    std::map<std::string_view, std::vector<Id>> by_level;
    for (const Instance member : members) {
      const StandIn& stand_in = stand_ins_[member.index()];
      std::vector<Id>& items = by_level[stand_in.level];
      items.insert(items.end(), stand_in.definitions.begin(), stand_in.definitions.end());
    }
    for (const auto& [level, items] : by_level) {
      editor_.add("cc_design_specification_reference",
                  {{"assigned_document", of_class.instance}, {"source", level}, {"items", items}});
    }
  }

 private:
  struct StandIn {
    std::string_view level;
    std::vector<Id> definitions;
  };

  void add_stand_in(Instance member, std::string_view level, Instance definition) {
    stand_ins_[member.index()].level = level;
    stand_ins_[member.index()].definitions.push_back(definition.id());
  }
  void link(std::string_view name, Id from, Id to) {
    editor_.add("document_relationship",
                {{"name", name}, {"relating_document", from}, {"related_document", to}});
  }

  Editor& editor_;
  std::map<Index, StandIn> stand_ins_;
};

// A category that lists products cannot be empty, so a class is a plain one with such lists below it.
class CategoryForm : public ClassForm {
 public:
  CategoryForm(ClassModel& classes, Editor& editor) : classes_(classes), editor_(editor) {}

  bool can_classify(Instance instance, std::string_view attribute) override {
    return attribute.empty() && classes_.data.is(instance, "product");
  }

  Id add_class(const ClassDefinition& definition, const std::string& library, Family /*family*/) override {
    const Id source =
        editor_.add_once("product_category", {{"name", library}, {"description", marks::library}});
    const Id of_class = editor_.add("product_category",
                                    {{"name", definition.label()}, {"description", definition.description}});
    editor_.add("id_attribute", {{"attribute_value", definition.id}, {"identified_item", of_class}});
    link(marks::library, source, of_class);
    return of_class;
  }

  void add_subclass(Named subclass, Named superclass) override {
    link(marks::hierarchy, superclass.instance, subclass.instance);
  }

  void add_members(Named of_class, std::span<const Instance> members,
                   std::string_view /*attribute*/) override {
    link(marks::members, of_class.instance,
         editor_.add("product_related_product_category",
                     {{"name", of_class.name}, {"products", numbers_of(members)}}));
  }

 private:
  void link(std::string_view name, Id from, Id to) {
    editor_.add("product_category_relationship", {{"name", name}, {"category", from}, {"sub_category", to}});
  }

  ClassModel& classes_;
  Editor& editor_;
};

}  // namespace

std::unique_ptr<ClassForm> make_document_form(ClassModel& classes, Editor& editor) {
  return std::make_unique<DocumentForm>(classes, editor);
}

std::unique_ptr<ClassForm> make_category_form(ClassModel& classes, Editor& editor) {
  return std::make_unique<CategoryForm>(classes, editor);
}

}  // namespace step::classify
