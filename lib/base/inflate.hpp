#pragma once

#include "base/input.hpp"

namespace step {

// Whether the first four bytes are those of gzip or zip.
bool is_compressed(std::string_view start);

// The contents of a gzip stream or of a zip archive of one file. Zip is read here, from its local headers,
// because the zip libraries seek to the directory at the end, which a pipe does not allow.
std::unique_ptr<ByteSource> decompress(std::unique_ptr<PeekableSource> source, const std::string& name);

}  // namespace step
