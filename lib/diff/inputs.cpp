#include "diff/inputs.hpp"

#include <fmt/format.h>

#include <cmath>

#include "express/population.hpp"
#include "formats/dexpi/dexpi.hpp"

namespace step::diff {
namespace {

Model empty_model(const Header& like) {
  Header header;
  header.file = like.file;
  header.set_field("schema_identifiers", like.schemas());
  ModelLoader loader;
  Emitter(loader, header).finish();
  return loader.take();
}

// These change with each export of one diagram.
void ignore_export_ids(express::Population& data, std::vector<bool>& ignored) {
  ignored.resize(data.model().size());
  for (const Instance assignment : data.all({"APPLIED_IDENTIFICATION_ASSIGNMENT"})) {
    const Instance role = data.follow(assignment, "role");
    if (data.text(role, "name") == dexpi::export_id_role)
      ignored[assignment.index()] = ignored[role.index()] = true;
  }
}

// Says once what both files would say, and nothing of a type that one of them has.
class SelectorWarnings {
 public:
  Diagnostics& of(std::size_t side) { return lists_[side]; }
  void pass_on(Diagnostics& diagnostics) const {
    for (const Diagnostic& warning : lists_[new_side].items) {
      const auto is_same = [&](const Diagnostic& other) {
        return other.position == warning.position && other.excerpt == warning.excerpt;
      };
      const std::vector<Diagnostic>& others = lists_[old_side].items;
      if (std::any_of(others.begin(), others.end(), is_same)) diagnostics.advise(warning);
    }
  }

 private:
  Both<DiagnosticList> lists_;
};

}  // namespace

Both<Model> load_both(const Both<std::string>& paths, const std::function<Source(const std::string&)>& open) {
  // Both are opened first, so that a wrong name is told at once.
  Both<std::optional<Source>> sources;
  for (const std::size_t side : both_sides)
    if (paths[side] != no_file) sources[side].emplace(open(paths[side]));
  Both<Model> models;
  for (const std::size_t side : both_sides)
    if (sources[side]) models[side] = sources[side]->load();
  for (const std::size_t side : both_sides)
    if (!sources[side]) models[side] = empty_model(models[1 - side].header());
  return models;
}

DiffOptions options_for(const Both<const Model*>& models, DiffOptions options,
                        std::span<const Selector> ignored, SchemaFinder& schemas, Diagnostics& diagnostics) {
  if (!std::isfinite(options.tolerance) || options.tolerance < 0)
    throw Error("--tolerance must be 0 or more");
  const Both<const express::Schema*> own = {schemas.find(models[old_side]->header()),
                                            schemas.find(models[new_side]->header())};
  options.schema = own[new_side] ? own[new_side] : own[old_side];
  SelectorWarnings warnings;
  for (const std::size_t side : both_sides) {
    express::Population data(*models[side], own[side] ? own[side] : options.schema, schemas,
                             warnings.of(side));
    for (const Selector& selector : ignored) {
      options.ignored[side].resize(models[side]->size());
      for (const Index index : select(selector, data)) options.ignored[side][index] = true;
    }
    if (!options.header && dexpi::is_from_dexpi(models[side]->header()))
      ignore_export_ids(data, options.ignored[side]);
  }
  warnings.pass_on(diagnostics);
  return options;
}

}  // namespace step::diff
