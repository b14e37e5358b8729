#include "edit/surgery.hpp"

#include "edit/anonymize.hpp"
#include "edit/assemble.hpp"
#include "edit/canonical.hpp"
#include "edit/dedupe.hpp"
#include "edit/join.hpp"

namespace step::edit {
namespace {

using Operation = std::function<void(const Model&, Sink&)>;

std::vector<Operation> operations_of(const Surgery& surgery, const Workbench& bench) {
  std::vector<Operation> operations;
  const auto add = [&](bool wanted, Operation operation) {
    if (wanted) operations.push_back(std::move(operation));
  };
  add(surgery.anonymize, [&](const Model& model, Sink& sink) {
    anonymize(model, bench.schemas.find(model.header()), sink, bench.diagnostics);
  });
  add(surgery.dedupe,
      [&](const Model& model, Sink& sink) { dedupe(model, bench.schemas, sink, bench.diagnostics); });
  add(surgery.canonical, [&](const Model& model, Sink& sink) {
    make_canonical(model, bench.schemas.find(model.header()), sink, bench.diagnostics);
  });
  add(surgery.renumber, [&](const Model& model, Sink& sink) { renumber(model, sink, bench.diagnostics); });
  return operations;
}

Model collect(const std::function<void(Sink&)>& produce) {
  ModelLoader loader;
  produce(loader);
  return loader.take();
}

}  // namespace

void operate(const Surgery& surgery, const std::vector<std::string>& paths, const Workbench& bench) {
  std::optional<Format> format;
  const auto open = [&](const std::string& path) {
    Source source = bench.open(path);
    format = format.value_or(source.format());
    return source;
  };
  std::optional<HeaderEditor> editor;
  const auto output = [&]() -> Sink& {
    Sink& writer = bench.writer(*format);
    return surgery.header.empty() ? writer : editor.emplace(surgery.header, writer, bench.diagnostics);
  };
  std::vector<Operation> operations = operations_of(surgery, bench);
  if (operations.empty() && paths.size() == 1 && !surgery.assemble) {
    Source source = open(paths[0]);
    source.read(output());
    return;
  }

  const Loader load = [&](const std::string& path) { return open(path).load(); };
  std::vector<Model> models;
  models.reserve(paths.size());
  for (const std::string& path : paths) {
    const auto assemble_into = [&](Sink& sink) {
      assemble(path, load, bench.schemas, sink, bench.diagnostics);
    };
    models.push_back(surgery.assemble ? collect(assemble_into) : load(path));
  }
  if (models.size() > 1) {
    operations.insert(operations.begin(), [&](const Model&, Sink& sink) {
      join_models(models, !surgery.header.sets("schema_identifiers"), sink, bench.diagnostics);
    });
  }
  if (operations.empty()) return models[0].send_to(output());
  for (std::size_t i = 0; i + 1 < operations.size(); ++i) {
    models[0] = collect([&](Sink& sink) { operations[i](models[0], sink); });
    models.resize(1);
  }
  operations.back()(models[0], output());
}

}  // namespace step::edit
