#pragma once

#include <string_view>

// File names as other machines wrote them, with either kind of slash.
namespace step {

// What follows the last slash or backslash.
std::string_view last_component(std::string_view path);
// /a, C:\a, \\host\a, ~/a or a URL.
bool is_absolute_path(std::string_view path);

// By the extension, in any case and before any .gz.
bool is_step_name(std::string_view name);
// That, or IFC, JSON or XML.
bool has_data_extension(std::string_view name);
// That, or the model of a CAD system, a drawing or a document.
bool has_known_extension(std::string_view name);

}  // namespace step
