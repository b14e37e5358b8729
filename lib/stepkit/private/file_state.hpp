#pragma once

#include "express/population.hpp"
#include "formats/format.hpp"
#include "model/graph.hpp"
#include "stepkit/stepkit.hpp"

// What the sources behind the installed headers share.
namespace stepkit {

struct FileState {
  explicit FileState(const ReadOptions& options) : schemas(options.schema, &diagnostics) {
    diagnostics.strict = options.strict;
  }
  static FileState& of(const File& file) { return *file.state_; }
  void load(step::Input input);

  step::DiagnosticList diagnostics;
  std::vector<step::Diagnostic> from_reader;
  step::SchemaFinder schemas;
  step::Format format = step::Format::p21;
  step::Model model;
  step::express::Binding binding{nullptr};
  std::optional<step::express::Population> population;
  std::optional<step::ReverseIndex> users;
};

std::string one_line(const step::Diagnostic& diagnostic);
Value public_value(step::Value value);

auto with_public_errors(const auto& work) {
  try {
    return work();
  } catch (const step::Error& error) {
    throw Error(one_line(error.diagnostic()));
  }
}

inline std::vector<std::uint64_t> ids_of(const std::vector<step::Instance>& instances) {
  return step::transformed(instances, [](step::Instance instance) { return instance.id(); });
}

}  // namespace stepkit
