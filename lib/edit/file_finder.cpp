#include "edit/file_finder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/diagnostic.hpp"
#include "base/paths.hpp"
#include "base/text.hpp"

namespace step::edit {
namespace {

namespace fs = std::filesystem;

// The only entry of the folder with that name in any case, as Windows would find it.
fs::path find_ignoring_case(const fs::path& folder, std::string_view name) {
  std::vector<fs::path> found;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    const std::string own = entry->path().filename();
    if (own == name) return entry->path();
    if (equal_ignoring_case(own, name)) found.push_back(entry->path());
  }
  return found.size() == 1 ? found[0] : fs::path();
}

}  // namespace

FileFinder::FileFinder(const std::string& assembly) : given_folder_(fs::path(assembly).parent_path()) {
  std::error_code error;
  root_ = fs::canonical(given_folder_.empty() ? "." : given_folder_, error);
  if (error) throw Error({.file = assembly, .message = "cannot find the file's folder: " + error.message()});
  assembly_ = root_ / fs::path(assembly).filename();
}

bool FileFinder::is_inside(const fs::path& path) const {
  return std::mismatch(root_.begin(), root_.end(), path.begin(), path.end()).first == root_.end();
}

FileFinder::Found FileFinder::find(std::span<const std::string> names, const fs::path& referrer) const {
  std::vector<std::string> wanted;
  for (std::string name : names) {
    std::replace(name.begin(), name.end(), '\\', '/');
    if (is_step_name(name) && name.find('\0') == std::string::npos) wanted.push_back(std::move(name));
  }
  bool leads_outside = false;
  const auto resolve = [&](const fs::path& path) {
    std::error_code error;
    const fs::path real = is_inside(path.lexically_normal())
                              ? fs::weakly_canonical(path.lexically_normal(), error)
                              : path.root_path();
    if (!error && (!is_inside(real) || real == path.root_path())) leads_outside = true;
    return !error && is_inside(real) && fs::is_regular_file(real, error) ? real : fs::path();
  };
  for (const std::string& name : wanted) {
    if (is_absolute_path(name) && !name.starts_with('/')) {
      leads_outside = true;
    } else if (fs::path path = resolve(referrer.parent_path() / name); !path.empty()) {
      return {std::move(path), leads_outside};
    }
  }
  for (const std::string& name : wanted) {
    const fs::path near = find_ignoring_case(referrer.parent_path(), last_component(name));
    if (near.empty() || near == referrer) continue;
    if (fs::path path = resolve(near); !path.empty()) return {std::move(path), true};
  }
  const std::string name = wanted.empty() ? std::string() : wanted[0];
  if (!leads_outside) throw Error(fmt::format("cannot find the external file '{}'", name));
  throw Error(fmt::format("the external file '{}' is outside the assembly's folder", name),
              "only that folder and those below it are read; copy the file there");
}

std::string FileFinder::shown(const fs::path& path) const {
  return given_folder_ / path.lexically_relative(root_);
}

}  // namespace step::edit
