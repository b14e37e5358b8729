#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/input.hpp"

namespace step {

enum class Format { p21, json, jsonl, xml };

std::string_view name_of(Format format);
std::optional<Format> format_named(std::string_view name);
// The format that a file name suggests, looking behind .gz and .zip.
std::optional<Format> format_of_path(std::string_view path);

// Whether a file that is there holds Part 21, our JSON or Part 28, packed or not.
bool holds_step_data(const std::string& path);
bool holds_dexpi(const std::string& path);

// Looks at the first bytes. For a file of any other kind, throws an Error that says what it is.
Format detect_format(Input& input);

}  // namespace step
