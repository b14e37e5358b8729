#pragma once

#include "express/population.hpp"

namespace step::edit {

// Empties the header's author, organization and authorization and drops its comments; gives people,
// organizations and addresses names such as person-1; and cuts absolute paths down to the file's name. Where
// a name that was taken out still occurs in other text, it says so.
void anonymize(express::Population& data, Sink& sink);

}  // namespace step::edit
