#pragma once

#include "express/schema_finder.hpp"
#include "formats/format.hpp"
#include "model/model.hpp"

namespace step {

struct SourceOptions {
  InputOptions input;
  bool salvage = false;
  // Warn, at the end, of references to instances that are not there.
  bool warn_of_dangling = true;
};

// An open file in any of the formats. It can be read once.
class Source {
 public:
  Source(Input input, SchemaFinder& schemas, Diagnostics& diagnostics, const SourceOptions& options = {});

  [[nodiscard]] const std::string& name() const { return input_.name(); }
  // What a filter writes by default, which for DEXPI is Part 21.
  [[nodiscard]] Format format() const { return is_dexpi_ ? Format::p21 : format_; }
  [[nodiscard]] std::string_view format_name() const { return is_dexpi_ ? "dexpi" : name_of(format_); }

  // Streams the file; an instance number that is defined twice is refused. After a failure the sink gets
  // `abort`.
  void read(Sink& sink) { read(sink, diagnostics_); }
  Model load() { return load(diagnostics_); }
  // For a sink that has no use for the numbers in very long lists, as of a mesh: they may be left out.
  void skim(Sink& sink);
  // `read` and `load`, with the warnings sent elsewhere.
  void read(Sink& sink, Diagnostics& diagnostics);
  Model load(Diagnostics& diagnostics);
  [[nodiscard]] const Diagnostics& diagnostics() const { return diagnostics_; }

  // After reading: how many references there were, and how many of them lead nowhere.
  [[nodiscard]] std::uint64_t references() const { return references_; }
  [[nodiscard]] std::uint64_t dangling() const { return dangling_; }

 private:
  Input input_;
  SchemaFinder& schemas_;
  Diagnostics& diagnostics_;
  SourceOptions options_;
  Format format_;
  bool is_dexpi_;
  std::uint32_t skim_from_ = UINT32_MAX;
  std::uint64_t references_ = 0;
  std::uint64_t dangling_ = 0;
};

}  // namespace step
