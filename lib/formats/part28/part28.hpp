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

// These change the speed and the memory in use.
struct XmlReading {
  // A document that stepkit wrote is read as it comes if it has this size, in pieces of the other.
  std::size_t streamed_from = std::size_t{4} << 20;
  std::size_t piece_size = std::size_t{64} << 10;
  bool fast_path = true;
};

// Reads a document into `sink`. XML of any other kind gets an Error that says what it is.
void read(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics,
          const XmlReading& options = {});

std::unique_ptr<Sink> make_writer(const WriteContext& context, const XmlOptions& options = {});

// Writes the XML Schema of the default binding for files with this header.
void write_xsd(const Header& header, const WriteContext& context, const XmlOptions& options = {});

}  // namespace step::part28
