#pragma once

#include "classes/class_model.hpp"
#include "product/identity.hpp"

namespace step::classify {

using namespace classes;

// Every symbol and line of a diagram is a class too.
inline bool is_part_of_a_diagram(ClassModel& classes, Number number) {
  return classes.data.is(classes.class_instance(number),
                         {"schematic_element", "symbolization_by_schematic_element",
                          "symbolization_of_member_or_subclass_by_schematic_element"});
}

// One that is only a text in an identification, so that nothing can refer to it.
inline bool is_only_named(ClassModel& classes, Number number) {
  return classes.data.is(classes.class_instance(number), "identification_assignment");
}

// Each value of a property in AP221 is a class too.
inline bool is_physical_quantity(ClassModel& classes, Number number) {
  return classes.data.is(classes.class_instance(number),
                         {"physical_quantity_instance", "physical_quantity_space"});
}

// What people call a class or a member, and its identifier.
inline std::string name_of(ClassModel& classes, Instance instance) {
  const Number number = classes.class_at(instance);
  return number != none ? classes.statements().classes[number].name
                        : product::name_of(classes.data, instance);
}

inline std::string id_of(ClassModel& classes, Instance instance) {
  const Number number = classes.class_at(instance);
  return number != none ? classes.statements().classes[number].id
                        : product::identifier_of(classes.data, instance);
}

}  // namespace step::classify
