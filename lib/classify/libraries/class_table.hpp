#pragma once

#include "classify/libraries/library.hpp"
#include "formats/table/csv.hpp"

namespace step::classify {

// The classes of a table, by whichever of its readings finds the most headings. Ids may repeat.
std::vector<ClassDefinition> read_class_table(const std::vector<RowReader>& readings,
                                              const LibraryOptions& options, Diagnostics& diagnostics);

}  // namespace step::classify
