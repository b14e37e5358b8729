#include "base/scan.hpp"
#include "formats/part28/read/own_stream.hpp"
#include "formats/part28/read/unit_reader.hpp"

namespace step::part28 {

void read(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics,
          const XmlReading& options) {
  const bool is_quick = options.fast_path && !is_portable_forced();
  const std::unique_ptr<ByteSource> converted = from_declared_encoding(input);
  TextWindow window(converted ? *converted : input);
  if (is_quick && read_as_stream(window, input.name(), sink, schemas, diagnostics, options)) return;

  Bytes text;
  window.drain(0, text);
  repair_encoding(text, input.name(), diagnostics);
  const Outline outline = outline_of(text.view(), input.name());
  const Preamble preamble = read_preamble(outline, input.name(), schemas, diagnostics);
  const InverseLinks links = find_inverse_links(outline, preamble, is_quick);
  UnitReader units(preamble, links, sink, diagnostics);
  units.read(outline, outline.highest_id, is_quick);
  units.finish();
}

}  // namespace step::part28
