#pragma once

#include "base/text_window.hpp"
#include "formats/part28/part28.hpp"

// In general the whole of a document must be known before its first instance is: ids without a number get
// those above the highest, and an inverse attribute may add to any instance. What stepkit wrote has neither,
// so a large document of ours is read as it comes. Where an edit calls for more, the rest is read whole.

namespace step::part28 {

// Returns false, having told nobody anything, for another kind of document.
bool read_as_stream(TextWindow& window, const std::string& file, Sink& sink, SchemaFinder& schemas,
                    Diagnostics& diagnostics, const XmlReading& options);

}  // namespace step::part28
