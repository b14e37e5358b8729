#pragma once

#include "product/population.hpp"

// Products, their versions and the views of those, under the names of both the ARM and the MIM.

namespace step::product {

bool is_view(Population& data, Instance instance);
bool is_version(Population& data, Instance instance);
// The version of a view; a version itself; false for all else.
Instance version_of(Population& data, Instance instance);
// The product of a view or a version; a product itself; false for all else.
Instance product_of(Population& data, Instance instance);
// Those of a product.
std::vector<Instance> versions_of(Population& data, Instance product);
// Those of a version.
std::vector<Instance> views_of(Population& data, Instance version);

// Whether a product, or a version or view of one, is a document rather than a part.
bool is_document(Population& data, Instance instance);
// Whether a relationship of views says that the relating one is made from the related one.
bool names_stock(Population& data, Instance link);
// Individuals and classes are told apart by their versions, and take part in relationships as such.
bool stands_alone(Population& data, Instance version);

// The instance that reports give for a thing: the product for a view or a version, unless the version
// stands alone. Anything else is its own.
Instance principal_of(Population& data, Instance instance);

// The part number, tag or other identifier that users know a thing by; may be empty.
std::string identifier_of(Population& data, Instance instance);
// Its name, or else its identifier; may be empty.
std::string name_of(Population& data, Instance instance);

}  // namespace step::product
