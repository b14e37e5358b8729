#pragma once

#include <string>

namespace step {

// Creates an empty file of a new name in the folder of `target`, stores that name in `path` and returns a
// descriptor, or -1 with errno set. A fatal signal removes the file until it is forgotten; a signal that the
// program handles or ignores is left alone.
int create_temporary_beside(const std::string& target, std::string& path);
void forget_temporary(const std::string& path);

}  // namespace step
