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

// So is each value of a property in AP221.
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
