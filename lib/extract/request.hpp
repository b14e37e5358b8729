#pragma once

#include "extract/split.hpp"
#include "query/selector.hpp"

namespace step::extract {

// What step-extract is to write.
struct ExtractRequest {
  std::optional<Selector> wanted;  // all products if absent
  std::vector<Selector> unwanted;
  bool bodies = false;
};

// Where it goes: into a folder, a file for each, if `folder` is set. Neither is called if there is nothing to
// write.
struct ExtractTarget {
  std::function<Sink&()> writer;
  std::function<SplitFolder()> folder;
};

// False, after a note, if a selector matches nothing or there is no body.
bool write_extracts(Model model, const ExtractRequest& request, const ExtractTarget& target,
                    SchemaFinder& schemas, Diagnostics& diagnostics);

}  // namespace step::extract
