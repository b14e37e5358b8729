#include "express/schema_finder.hpp"

#include <algorithm>

#include "express/catalog.hpp"

namespace step {

namespace {

Diagnostic missing_schema_of(const Header& header) {
  Diagnostic missing = express::missing_schema(header.schemas()).diagnostic();
  missing.file = header.file;
  return missing;
}

}  // namespace

SchemaFinder::SchemaFinder(std::string chosen, Diagnostics* diagnostics)
    : diagnostics_(diagnostics), chosen_(std::move(chosen)) {}
SchemaFinder::~SchemaFinder() = default;

const express::Schema* SchemaFinder::own_schema(const Header& header) {
  return chosen_.empty() ? catalog().find(header.schemas()) : chosen();
}

// Where the work could go on without any schema, nothing is lost, and --strict lets it pass.
const express::Schema& SchemaFinder::stand_in(const Header& header, bool is_needed) {
  if (diagnostics_ && (told_.insert(header.file).second || (is_needed && diagnostics_->strict))) {
    Diagnostic missing = missing_schema_of(header);
    missing.message += "; reading only the entities of cad_core";
    is_needed ? diagnostics_->warn(std::move(missing)) : diagnostics_->advise(std::move(missing));
  }
  return catalog().load("cad_core");
}

const express::Schema* SchemaFinder::find(const Header& header) {
  const express::Schema* own = own_schema(header);
  return !own && std::ranges::any_of(header.schemas(), express::is_other_protocol) ? &stand_in(header, false)
                                                                                   : own;
}

const express::Schema& SchemaFinder::require(const Header& header) {
  if (const express::Schema* own = own_schema(header)) return *own;
  if (std::ranges::any_of(header.schemas(), express::is_other_protocol)) return stand_in(header, true);
  Diagnostic missing = missing_schema_of(header);
  missing.position = header.find("FILE_SCHEMA").position();
  throw Error(std::move(missing));
}

const express::Schema& SchemaFinder::require(const Model& model) {
  if (const express::Schema* own = own_schema(model.header())) return *own;
  const Keyword view("PRODUCT_DEFINITION");
  for (const Instance instance : model)
    if (instance.arguments_of(view).size() > 0) return stand_in(model.header(), true);
  return require(model.header());
}

const express::Schema* SchemaFinder::chosen() { return chosen_.empty() ? nullptr : &catalog().load(chosen_); }

express::Catalog& SchemaFinder::catalog() {
  if (!catalog_) catalog_ = std::make_unique<express::Catalog>();
  return *catalog_;
}

}  // namespace step
