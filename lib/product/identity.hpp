#pragma once

#include "express/population.hpp"

// Products, their versions and the views of those, under the names of both the ARM and the MIM.

namespace step::product {

using express::Population;

// Throws for a kind of file, such as IFC, in which an empty answer would only mean that nothing was
// understood.
Population read_product_data(const Model& model, SchemaFinder& schemas, Diagnostics& diagnostics);

// The CAD protocol, as express::cad_protocol names it; empty for any other schema. The built-in CAD schema
// has the entities of all protocols, but a file may hold only those of its own.
std::string_view protocol_of(const Population& data);

bool is_view(Population& data, Instance instance);
bool is_version(Population& data, Instance instance);
bool is_activity(Population& data, Instance instance);
// Whether it relates two views, and whether it does so by using one in the other.
bool relates_views(Population& data, Instance instance);
bool is_usage(Population& data, Instance instance);
// The ends of a relationship of views, versions or activities, or of an involvement: the whole, then the
// part.
Instance relating_end(Population& data, Instance link);
Instance related_end(Population& data, Instance link);

// The version of a view; a version itself; false for all else.
Instance version_of(Population& data, Instance instance);
// The product of a view or a version; a product itself; false for all else.
Instance product_of(Population& data, Instance instance);
// Those of a product.
std::vector<Instance> versions_of(Population& data, Instance product);
// Those of a version.
std::vector<Instance> views_of(Population& data, Instance version);

// All products with their versions and views, individual activities and schematic elements.
std::vector<Instance> identified_things(Population& data);

// Whether a product, or a version or view of one, is a document rather than a part.
bool is_document(Population& data, Instance instance);
// Whether it is a breakdown, or one of its elements, such as a function or a zone.
bool is_of_a_breakdown(Population& data, Instance instance);
// Whether it is a part at all, and none of those, nor a requirement or the specification of an interface.
bool is_part(Population& data, Instance instance);

// Whether a relationship of views says that the relating one is made from the related one.
bool names_stock(Population& data, Instance link);
// Whether the view is that of the design, rather than of manufacturing or support.
bool is_design_view(Population& data, Instance view);

// Individuals and classes are told apart by their versions, and take part in relationships as such.
bool stands_alone(Population& data, Instance version);

// The instance that reports give for a thing: the product for a view or a version, unless the version
// stands alone. Anything else is its own.
Instance principal_of(Population& data, Instance instance);

// The part number, tag or other identifier that users know a thing by; may be empty.
std::string identifier_of(Population& data, Instance instance);
// The id of a version, or of the version of a view.
std::string version_id_of(Population& data, Instance instance);
// The name that it has or is assigned; may be empty.
std::string stated_name_of(Population& data, Instance instance);
// Its name, or else its identifier; may be empty.
std::string name_of(Population& data, Instance instance);
// For messages: 'bolt' #21
std::string mention(Population& data, Instance instance);

}  // namespace step::product
