#pragma once

#include <initializer_list>

#include "classes/statements.hpp"
#include "express/population.hpp"

namespace step::classes {

// How classes are marked in the protocols that have no entity for them, and what links them in CAD files.
namespace marks {
constexpr std::string_view library = "class library";
constexpr std::string_view hierarchy = "class hierarchy";
constexpr std::string_view members = "class members";
constexpr std::string_view of_product = "class of product";
constexpr std::string_view of_version = "class of version";
constexpr std::string_view of_definition = "class of definition";
}  // namespace marks

// A model seen as classes and members, at ARM or MIM level. It caches, so each thread needs its own.
class ClassModel {
 public:
  // The population needs a schema. A statement that refers to something missing is left out, with a warning.
  explicit ClassModel(express::Population& population);

  [[nodiscard]] const Model& model() const { return data.model(); }
  [[nodiscard]] const express::Schema& schema() const { return *data.schema(); }
  [[nodiscard]] const Statements& statements() const { return statements_; }
  // None for an instance that is no class, or of which no statement makes a member.
  [[nodiscard]] Number class_at(Instance instance) const {
    return instance ? class_at_[instance.index()] : none;
  }
  [[nodiscard]] Number thing_at(Instance instance) const {
    return instance ? thing_at_[instance.index()] : none;
  }
  [[nodiscard]] Instance class_instance(Number number) const {
    return model()[statements_.classes[number].instance];
  }
  [[nodiscard]] Instance thing_instance(Number number) const {
    return model()[statements_.things[number].instance];
  }

  // The instance that a contradiction is reported at, and the thing or class that it is about.
  struct Subject {
    Instance place;
    std::string_view kind;  // "", or such as "the power set "
    Instance named;
  };
  [[nodiscard]] Subject subject_of(const Contradiction& contradiction) const;

  express::Population& data;

 private:
  friend class StatementReader;

  Statements statements_;
  // By index.
  std::vector<Number> class_at_;
  std::vector<Number> thing_at_;
};

}  // namespace step::classes
