#include "formats/part28/part28.hpp"

namespace step::part28 {

void read(Input& /*input*/, Sink& /*sink*/, SchemaFinder& /*schemas*/, Diagnostics& /*diagnostics*/) {
  throw Error("reading XML is not implemented");
}

std::unique_ptr<Sink> make_writer(const WriteContext& /*context*/) {
  throw Error("writing XML is not implemented");
}

}  // namespace step::part28
