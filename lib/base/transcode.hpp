#pragma once

#include <optional>

#include "base/input.hpp"

namespace step {

// The text of `source`, which is in `encoding`, as UTF-8. A byte that is no character there throws Error.
std::unique_ptr<ByteSource> transcode(std::unique_ptr<PeekableSource> source, const std::string& encoding,
                                      const std::string& name);

// The character at `code` in an 8-bit code page, if it has one there.
std::optional<char32_t> code_page_character(const std::string& encoding, unsigned char code);

}  // namespace step
