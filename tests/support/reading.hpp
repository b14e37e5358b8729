#pragma once

#include <string>

#include "formats/source.hpp"
#include "formats/writer.hpp"
#include "part21/reader.hpp"
#include "part21/writer.hpp"

namespace step::testing {

// A Part 21 file whose first instance is on line 8.
inline std::string file_with(std::string_view instances, std::string_view schema = "AUTOMOTIVE_DESIGN") {
  return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_"
         "SCHEMA(('" +
         std::string(schema) + "'));\nENDSEC;\nDATA;\n" + std::string(instances) +
         "ENDSEC;\nEND-ISO-10303-21;\n";
}

struct Outcome {
  std::string output;    // empty after an error
  std::string messages;  // "LINE:COLUMN: message", one a line, the error last
  bool failed = false;

  bool operator==(const Outcome&) const = default;
};

inline Outcome outcome_of(const auto& work) {
  StringOutput output;
  DiagnosticList diagnostics;
  Outcome outcome;
  try {
    work(output, diagnostics);
    outcome.output = output.text;
  } catch (const Error& error) {
    diagnostics.items.push_back(error.diagnostic());
    outcome.failed = true;
  }
  for (const Diagnostic& item : diagnostics.items) {
    outcome.messages += std::to_string(item.position.line) + ':' + std::to_string(item.position.column) +
                        ": " + item.message + '\n';
  }
  return outcome;
}

// Part 21 to Part 21, by the reader alone.
inline Outcome rewrite(const std::string& text, const part21::ParseOptions& options = {}) {
  return outcome_of([&](Output& output, Diagnostics& diagnostics) {
    Input input = Input::from_memory(text, "test");
    part21::Writer writer(output);
    part21::read(input, writer, diagnostics, options);
  });
}

// Any format to any format, as step-cat does it.
inline Outcome convert(const std::string& text, Format format, const SourceOptions& options = {}) {
  static SchemaFinder schemas;
  return outcome_of([&](Output& output, Diagnostics& diagnostics) {
    Source source(Input::from_memory(text, "test", options.input), schemas, diagnostics, options);
    source.read(*make_writer(format, {output, diagnostics, schemas}));
  });
}

}  // namespace step::testing
