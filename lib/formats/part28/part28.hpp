#pragma once

#include "base/input.hpp"
#include "formats/writer.hpp"

// ISO 10303-28 edition 2. stepkit-xml(5) describes the documents.

namespace step::part28 {

enum class Configuration { default_binding, ifcxml2x3 };

struct XmlOptions {
  Configuration configuration = Configuration::default_binding;
  std::string target_namespace;  // empty for the usual one
};

// Reads a document into `sink`. XML of any other kind gets an Error that says what it is.
void read(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics);

std::unique_ptr<Sink> make_writer(const WriteContext& context, const XmlOptions& options = {});

// Writes the XML Schema of the default binding for files with this header.
void write_xsd(const Header& header, const WriteContext& context, const XmlOptions& options = {});

}  // namespace step::part28
