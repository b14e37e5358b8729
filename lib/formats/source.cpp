#include "formats/source.hpp"

#include "formats/dexpi/dexpi.hpp"
#include "formats/former_layouts.hpp"
#include "formats/json/json.hpp"
#include "formats/part28/part28.hpp"
#include "formats/short_names.hpp"
#include "model/integrity.hpp"
#include "part21/reader.hpp"

namespace step {

Source::Source(Input input, SchemaFinder& schemas, Diagnostics& diagnostics, const SourceOptions& options)
    : input_(std::move(input)),
      schemas_(schemas),
      diagnostics_(diagnostics),
      options_(options),
      format_(detect_format(input_)),
      is_dexpi_(format_ == Format::xml && dexpi::is_dexpi(input_)) {}

void Source::read(Sink& sink, Diagnostics& diagnostics) {
  LayoutUpgrader upgraded(sink, schemas_, diagnostics);
  ShortNameExpander expanded(upgraded, schemas_);
  IntegrityCheck checked(expanded, diagnostics,
                         {.salvage = options_.salvage, .warn_of_dangling = options_.warn_of_dangling});
  try {
    switch (format_) {
      case Format::p21:
        part21::read(input_, checked, diagnostics, {.salvage = options_.salvage, .skim_from = skim_from_});
        break;
      case Format::json:
      case Format::jsonl:
        json::read(input_, checked, schemas_, diagnostics, {.salvage = options_.salvage});
        break;
      case Format::xml:
        is_dexpi_ ? dexpi::read(input_, checked, diagnostics)
                  : part28::read(input_, checked, schemas_, diagnostics);
        break;
    }
  } catch (...) {
    sink.abort();
    throw;
  }
  references_ = checked.references();
  dangling_ = checked.dangling();
}

void Source::skim(Sink& sink) {
  skim_from_ = 256;
  read(sink);
}

Model Source::load(Diagnostics& diagnostics) {
  ModelLoader loader;
  read(loader, diagnostics);
  return loader.take();
}

}  // namespace step
