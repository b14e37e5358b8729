#pragma once

#include <string>

namespace step::edit {

enum class TextRole {
  prose,
  location,  // the text is there to name a file or a folder, so any slash at its start begins a path
};

struct WithoutFolders {
  std::string text;
  std::string unsure;  // what may be a path and was kept, because its end cannot be told; empty if nothing
};

// Takes the root and the folders out of each absolute path in a text, and nothing else. The last name of a
// path stays, unless it is that of a user's home.
WithoutFolders remove_folders(std::string_view text, TextRole role);

}  // namespace step::edit
