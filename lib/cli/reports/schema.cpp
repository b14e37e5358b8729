#include <algorithm>

#include "cli/reports/schema.hpp"

namespace step::schema {

using namespace express;

namespace {

bool contains(std::string_view name, std::string_view part) {
  return to_lower(name).find(to_lower(part)) != std::string::npos;
}

Exit check_one(Tool& tool, const std::string& schema) {
  Catalog& catalog = tool.schemas().catalog();
  const std::vector<Diagnostic> faults =
      schema == "-" ? catalog.check_text(read_text_file(schema, tool.diagnostics()), "<stdin>")
                    : catalog.check(schema);
  const Severity failing = tool.diagnostics().strict ? Severity::warning : Severity::error;
  Exit verdict = Exit::success;
  for (const Diagnostic& fault : faults) {
    tool.diagnostics().report(fault);
    if (fault.severity >= failing) verdict = Exit::negative;
  }
  return verdict;
}

}  // namespace

Exit check(Tool& tool, const NameList& schemas) {
  Exit worst = Exit::success;
  for (const std::string& schema : schemas.empty() ? NameList{"-"} : schemas) {
    try {
      worst = std::max(worst, check_one(tool, schema));
    } catch (const Error& error) {
      tool.diagnostics().report(error.diagnostic());
      worst = Exit::trouble;
    }
  }
  return worst;
}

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

}  // namespace step::schema
