#include <algorithm>

#include "cli/schema/report.hpp"

namespace step::schema_report {

using namespace express;

namespace {

bool contains(std::string_view name, std::string_view part) {
  return to_lower(name).find(to_lower(part)) != std::string::npos;
}

}  // namespace

bool list_schemas(Tool& tool, std::string_view part) {
  std::vector<Catalog::Entry> entries = tool.schemas().catalog().list();
  std::erase_if(entries, [&](const Catalog::Entry& entry) { return !contains(entry.name, part); });
  Table table = tool.table({"name", "origin", "file"});
  for (const Catalog::Entry& entry : entries)
    table.add({entry.name, entry.built_in ? "built-in" : "user", entry.built_in ? Cell() : Cell(entry.file)});
  table.finish();
  return !entries.empty();
}

bool list_declarations(Tool& tool, const Schema& schema, std::string_view part) {
  std::vector<const Declaration*> declarations;
  for (const SchemaUnit* unit : schema.units())
    for (const Declaration* declaration : unit->declarations)
      if (declaration->in_schema && contains(declaration->name, part)) declarations.push_back(declaration);
  std::stable_sort(declarations.begin(), declarations.end(), [](const Declaration* a, const Declaration* b) {
    return to_lower(a->name) < to_lower(b->name);
  });
  Table table = tool.table({"name", "kind", "declared_in"});
  for (const Declaration* declaration : declarations)
    table.add({to_lower(declaration->name), kind_name(*declaration), to_lower(declaration->unit->name)});
  table.finish();
  return !declarations.empty();
}

}  // namespace step::schema_report
