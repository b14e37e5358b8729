#pragma once

#include "map/routes/plan.hpp"
#include "map/run/path_reader.hpp"

// The key `separate`. One assignment of the attribute 'relation_type' of two objects needs two MIM instances
// if the MIM calls that attribute 'name' for one of them; and the same holds the other way.
//
// Each function leaves the node with the first group of members, and returns a copy for each other group.
namespace step::map {

// Groups by entity, since the translations can be tested only in the MIM.
std::vector<Node> separate_object(Graph& arm, Node object, const Plan& plan);
// Groups by what the constants are translated to.
std::vector<Node> separate_anchor(Graph& mim, PathReader& reader, Node anchor, const Plan& plan);

}  // namespace step::map
