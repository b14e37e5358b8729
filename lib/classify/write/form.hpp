#pragma once

#include <memory>

#include "classify/labels.hpp"
#include "classify/rules/rules.hpp"
#include "editing/editor.hpp"

namespace step::classify {

// What a class holds, for schemas that have an entity for each kind of class.
enum class Family { unknown, activity, product, other };

// The way in which one kind of schema says that there is a class, and what is in it.
class ClassForm {
 public:
  struct Named {
    Id instance = 0;
    std::string_view id;
    std::string_view name;
  };

  virtual ~ClassForm() = default;

  // Whether the schema lets the instance be a member, or with `attribute` the value of that.
  virtual bool can_classify(Instance instance, std::string_view attribute) = 0;
  // Whether the instance is one of those that this form writes around classes.
  virtual bool is_scaffolding(Instance /*instance*/) { return false; }
  [[nodiscard]] virtual bool has_hierarchy() const { return true; }

  virtual Id add_class(const ClassDefinition& definition, const std::string& library, Family family) = 0;
  virtual void add_subclass(Named subclass, Named superclass) = 0;
  virtual void add_members(Named of_class, std::span<const Instance> members, std::string_view attribute) = 0;
};

// Throws Error for a schema that cannot hold classes.
std::unique_ptr<ClassForm> make_form(ClassModel& classes, Editor& editor, Diagnostics& diagnostics);

// For make_form.
std::unique_ptr<ClassForm> make_ap221_form(ClassModel& classes, Editor& editor, Diagnostics& diagnostics);
std::unique_ptr<ClassForm> make_assignment_form(ClassModel& classes, Editor& editor, Diagnostics& diagnostics,
                                                std::string_view protocol);
std::unique_ptr<ClassForm> make_document_form(ClassModel& classes, Editor& editor);
std::unique_ptr<ClassForm> make_category_form(ClassModel& classes, Editor& editor);

std::vector<Id> numbers_of(std::span<const Instance> instances);

}  // namespace step::classify
