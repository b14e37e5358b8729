#include "express/schema_finder.hpp"

#include "express/catalog.hpp"

namespace step {

SchemaFinder::SchemaFinder(std::string chosen) : chosen_(std::move(chosen)) {}

SchemaFinder::~SchemaFinder() = default;

const express::Schema* SchemaFinder::find(const Header& header) {
  return chosen_.empty() ? catalog().find(header.schemas()) : chosen();
}

const express::Schema& SchemaFinder::require(const Header& header) {
  if (const express::Schema* schema = find(header)) return *schema;
  Diagnostic missing = express::missing_schema(header.schemas()).diagnostic();
  missing.file = header.file;
  missing.position = header.find("FILE_SCHEMA").position();
  throw Error(std::move(missing));
}

const express::Schema* SchemaFinder::chosen() { return chosen_.empty() ? nullptr : &catalog().load(chosen_); }

express::Catalog& SchemaFinder::catalog() {
  if (!catalog_) catalog_ = std::make_unique<express::Catalog>();
  return *catalog_;
}

}  // namespace step
