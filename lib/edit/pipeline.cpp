#include "edit/pipeline.hpp"

#include "edit/assemble.hpp"
#include "edit/canonical.hpp"
#include "edit/dedupe.hpp"
#include "edit/join.hpp"
#include "edit/privacy/anonymize.hpp"

namespace step::edit {
namespace {

using Operation = std::function<void(const Model&, Sink&)>;

std::vector<Operation> operations_of(const Edits& edits, const Streams& streams) {
  std::vector<Operation> operations;
  const auto add = [&](bool wanted, Operation operation) {
    if (wanted) operations.push_back(std::move(operation));
  };
  const auto through_schema = [&](const std::function<void(express::Population&, Sink&)>& edit) {
    return [&streams, edit](const Model& model, Sink& sink) {
      express::Population data(model, streams.schemas.find(model.header()), streams.schemas,
                               streams.diagnostics);
      edit(data, sink);
    };
  };
  add(edits.strip.any(),
      through_schema([&](express::Population& data, Sink& sink) { strip(data, edits.strip, sink); }));
  add(edits.anonymize, through_schema(anonymize));
  add(edits.dedupe, through_schema(dedupe));
  add(edits.canonical, [&](const Model& model, Sink& sink) {
    make_canonical(model, streams.schemas.find(model.header()), sink, streams.diagnostics);
  });
  add(edits.renumber, [&](const Model& model, Sink& sink) { renumber(model, sink, streams.diagnostics); });
  return operations;
}

Model collect(const std::function<void(Sink&)>& produce) {
  ModelLoader loader;
  produce(loader);
  return loader.take();
}

}  // namespace

void apply_edits(const Edits& edits, const std::vector<std::string>& paths, const Streams& streams) {
  std::optional<Format> format;
  const auto open = [&](const std::string& path) {
    Source source = streams.open(path);
    format = format.value_or(source.format());
    return source;
  };
  std::optional<HeaderEditor> editor;
  const auto output = [&]() -> Sink& {
    Sink& writer = streams.writer(*format);
    return edits.header.empty() ? writer : editor.emplace(edits.header, writer, streams.diagnostics);
  };
  std::vector<Operation> operations = operations_of(edits, streams);
  if (operations.empty() && paths.size() == 1 && !edits.assemble) {
    Source source = open(paths[0]);
    source.read(output());
    return;
  }

  const LoadFile load = [&](const std::string& path) { return open(path).load(); };
  std::vector<Model> models;
  models.reserve(paths.size());
  for (const std::string& path : paths) {
    const auto assemble_into = [&](Sink& sink) {
      assemble(path, load, streams.schemas, sink, streams.diagnostics);
    };
    models.push_back(edits.assemble ? collect(assemble_into) : load(path));
  }
  if (models.size() > 1) {
    operations.insert(operations.begin(), [&](const Model&, Sink& sink) {
      join_models(models, !edits.header.sets("schema_identifiers"), sink, streams.diagnostics);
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
