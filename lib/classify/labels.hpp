#pragma once

#include "classes/class_model.hpp"
#include "product/identity.hpp"

namespace step::classify {

using namespace classes;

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
