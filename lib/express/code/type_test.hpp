#pragma once

#include "express/code/tree.hpp"

namespace step::express {

// Whether it is a function of two parameters that asks for nothing of the first but its TYPEOF, as in
//
//   FUNCTION is_kind(thing : GENERIC; kind : STRING) : BOOLEAN;
//     RETURN (('SCHEMA.' + kind) IN TYPEOF(thing));
//
// With the same second argument it gives the same for all instances of a form.
bool is_type_test(const Routine& routine);

}  // namespace step::express
