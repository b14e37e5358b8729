#pragma once

#include <optional>
#include <string>
#include <string_view>

// File names as other machines wrote them, with either kind of slash.

namespace step {

// What follows the last slash or backslash.
std::string_view last_component(std::string_view path);
// /a, C:\a, \\host\a, ~/a or a URL.
bool is_absolute_path(std::string_view path);

// The name of the file that a path leads to; nothing if it leads to a folder or to someone's home.
std::string_view bare_file_name(std::string_view path);
// The text with an absolute path in it cut down to the file's name, or nothing if it holds none.
std::optional<std::string> without_folders(std::string_view text);

}  // namespace step
