#pragma once

#include "set/edited_file.hpp"

namespace step::set {

// Sets the translation of an attribute of an instance, which may be a new one. `language` is "de" or "de-CH".
// Without a text the translation is removed. Says whether anything changed.
bool translate(EditedFile& target, Id subject, std::string_view attribute, std::string_view language,
               std::optional<std::string_view> text);

// Takes "@de" or "@de-CH" off the end of a name, and returns the language; empty if there is none.
std::string take_language(std::string& name);

}  // namespace step::set
