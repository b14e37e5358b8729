#pragma once

#include "express/population.hpp"

namespace step::edit {

// Empties the header's author, organization and authorization and drops its comments; gives people,
// organizations, addresses and e-mail addresses names such as person-1; takes out where a site is; and takes
// the folders out of paths. It says how much it changed, and warns of each name and each possible path that
// remains.
void anonymize(express::Population& data, Sink& sink);

}  // namespace step::edit
