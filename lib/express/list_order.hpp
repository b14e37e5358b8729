#pragma once

#include "model/hashing/list_order.hpp"

namespace step::express {

class Schema;

// Where the schema has a SET or a BAG. Without a schema, order matters everywhere.
ListOrder list_order(const Schema* schema);

}  // namespace step::express
