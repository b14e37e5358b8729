#include "edit/join.hpp"

#include <fmt/format.h>

#include <set>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "express/catalog.hpp"
#include "part21/writer.hpp"

namespace step::edit {
namespace {

std::set<std::string> schema_names(const Header& header) {
  std::set<std::string> names;
  for (const std::string& schema : header.schemas()) {
    const std::string_view protocol = express::cad_protocol(schema);
    names.insert(protocol.empty() ? express::schema_name(schema) : std::string(protocol));
  }
  return names;
}

bool is_mandatory(Instance entity) {
  const std::string_view name = entity.type().name();
  return name == "FILE_DESCRIPTION" || name == "FILE_NAME" || name == "FILE_SCHEMA";
}

void warn_of_several_projects(std::span<const Model> models, Diagnostics& diagnostics) {
  const Keyword project("IFCPROJECT");
  const Model* first = nullptr;
  for (const Model& model : models) {
    for (const Instance instance : model) {
      if (instance.type() != project) continue;
      if (first)
        diagnostics.warn(model.diagnose(
            instance,
            fmt::format("{} has a project too, and an IFC file may hold only one", first->header().file),
            "viewers may show one project only, or read all in the units of one"));
      if (!first) first = &model;
      break;
    }
  }
}

// Counts from 1, and returns the last number.
Id number_in_order(Draft& draft) {
  Id number = 0;
  for (Index node = 0; node < draft.nodes.size(); ++node) {
    if (draft.nodes.is_instance(node) || draft.nodes.is_outsider(node)) draft.numbers[node] = ++number;
  }
  return number;
}

}  // namespace

bool same_schemas(const Header& a, const Header& b) { return schema_names(a) == schema_names(b); }

std::vector<Draft> shifted_drafts(std::span<const Model* const> models) {
  std::vector<Draft> drafts;
  drafts.reserve(models.size());
  Id highest = 0;
  for (const Model* model : models) {
    Draft& draft = drafts.emplace_back(*model);
    const Id own_highest = draft.shift_numbers(0);
    // Many readers hold a number in 32 bits, and sparse files, such as canonical ones, would soon pass that.
    if (drafts.size() > 1 && highest <= INT32_MAX && highest + own_highest > INT32_MAX)
      number_in_order(draft);
    const bool has_zero =
        model->index_of(0) != Model::npos || draft.nodes.find_outsider(0, false) != Model::npos;
    highest = draft.shift_numbers(highest + (has_zero && drafts.size() > 1 ? 1 : 0));
    if (highest > limits::instance_number) {
      throw Error({.file = model->header().file,
                   .message = "the instance numbers are too large to be shifted",
                   .hint = "pass each file through step-cat --renumber first"});
    }
  }
  return drafts;
}

Header joined_header(std::span<const Model* const> models) {
  Header header = models[0]->header();
  std::set<std::string> comments(header.comments.begin(), header.comments.end());
  std::set<std::string> spelled;
  Builder entities;
  for (const Model* model : models) {
    const bool is_first = model == models[0];
    for (const Instance entity : model->header().entities) {
      const bool is_new = spelled.insert(part21::spell(entity)).second;
      if (is_first || (is_new && !is_mandatory(entity))) entities.copy(entity);
    }
    for (const std::string& comment : model->header().comments) {
      if (comments.insert(comment).second) header.comments.push_back(comment);
    }
  }
  header.entities = std::move(entities.batch());
  return header;
}

Diagnostic schema_mismatch(const Header& first, const Header& other) {
  return {.file = other.file,
          .position = other.find("FILE_SCHEMA").position(),
          .message = fmt::format("the schema is {}, but that of {} is {}", join(other.schemas(), ", "),
                                 first.file, join(first.schemas(), ", "))};
}

void join_models(std::span<const Model> models, bool check_schemas, Sink& sink, Diagnostics& diagnostics) {
  std::vector<const Model*> all;
  for (const Model& model : models) {
    all.push_back(&model);
    if (!check_schemas || same_schemas(models[0].header(), model.header())) continue;
    Diagnostic mismatch = schema_mismatch(models[0].header(), model.header());
    mismatch.hint = "to join them anyway, name the result's schema with --set-header schema_identifiers=NAME";
    throw Error(std::move(mismatch));
  }
  warn_of_several_projects(models, diagnostics);
  send(shifted_drafts(all), joined_header(all), sink, diagnostics);
}

void renumber(const Model& model, Sink& sink, Diagnostics& diagnostics) {
  Draft draft(model);
  number_in_order(draft);
  send(draft, sink, diagnostics);
}

}  // namespace step::edit
