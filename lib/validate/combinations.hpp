#pragma once

#include "validate/findings.hpp"

namespace step::validate {

// Why no instance may have exactly the entities of a form.
struct ShapeFault {
  Check check = Check::combination;
  RuleName rule;  // of a subtype constraint
  std::string message;
  std::string_view source;
  bool is_undecided = false;  // the schema is at fault
};

std::vector<ShapeFault> find_shape_faults(const express::InstanceForm& form, bool is_complex,
                                          express::Program& program);

}  // namespace step::validate
