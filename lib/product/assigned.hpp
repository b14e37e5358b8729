#pragma once

#include "express/population.hpp"

// PLCS data leaves the attributes of a thing blank. It assigns names and identifiers to the thing, and says
// what a property, a unit or a role is by classifying it. Each function gives an empty text if there is none.

namespace step::product {

using express::Population;

// The assignments that give a thing its name and its identifier; false if there is none.
Instance naming_of(Population& data, Instance thing);
Instance identification_of(Population& data, Instance thing);
std::string assigned_name(Population& data, Instance thing);
std::string assigned_identifier(Population& data, Instance thing);

// The assignments that put it into a class, and the name of the first such class, without its library.
std::vector<Instance> classifications_of(Population& data, Instance thing);
std::string name_by_class(Population& data, Instance thing);

}  // namespace step::product
