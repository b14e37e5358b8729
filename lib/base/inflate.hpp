#pragma once

#include <map>

#include "base/input.hpp"

namespace step {

// Whether the first four bytes are those of gzip or zip.
bool is_compressed(std::string_view start);

// The contents of a gzip stream or of a zip archive of one file. Zip is read here, from its local headers,
// because the zip libraries seek to the directory at the end, which a pipe does not allow. Where there is a
// `path`, the directory tells whether a root file is yet to come.
std::unique_ptr<ByteSource> decompress(std::unique_ptr<PeekableSource> source, const std::string& name,
                                       const std::string& path);

// The wanted members of an archive, by name.
std::map<std::string, std::string> unzip(const std::string& path,
                                         const std::function<bool(std::string_view)>& is_wanted);

}  // namespace step
