#include "cli/overwriting.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "formats/format.hpp"

namespace step {

bool is_among(const std::string& path, const std::vector<std::string>& inputs) {
  struct stat own {};
  if (path == "-" || stat(path.c_str(), &own) != 0 || !S_ISREG(own.st_mode)) return false;
  return std::ranges::any_of(inputs, [&](const std::string& input) {
    struct stat other {};
    const int status = input == "-" ? fstat(STDIN_FILENO, &other) : stat(input.c_str(), &other);
    return status == 0 && other.st_dev == own.st_dev && other.st_ino == own.st_ino;
  });
}

void check_replaceable(const std::string& path, const std::vector<std::string>& inputs, bool is_filter) {
  if (is_among(path, text_files_read()) || (!is_filter && is_among(path, inputs)))
    throw Error({path,
                 {},
                 "the output would replace this input, which is left as it was",
                 "give the output a name of its own"});
  if (holds_dexpi(path))
    throw Error({path,
                 {},
                 "the output would replace this DEXPI file, which is left as it was",
                 "stepkit does not write DEXPI; give the output a name of its own"});
  if (!is_filter && holds_step_data(path))
    throw Error({path,
                 {},
                 "the output would replace this STEP file, which is left as it was",
                 "is the output's own name missing? Otherwise remove the file first"});
}

}  // namespace step
