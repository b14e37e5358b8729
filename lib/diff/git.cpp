#include "diff/git.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "base/utf8.hpp"
#include "diff/inputs.hpp"

namespace step::diff {
namespace {

bool is_git_mode(std::string_view mode) {
  return mode == "." || (mode.size() == 6 && mode.find_first_not_of("01234567") == std::string_view::npos);
}

// Git passes a link either as such, or as a file that holds its target.
std::string link_target(const std::string& path) {
  std::error_code failure;
  std::string target = std::filesystem::read_symlink(path, failure);
  if (failure) std::getline(std::ifstream(path), target);
  return target;
}

}  // namespace

// PATH alone for a merge conflict. Otherwise PATH OLD-FILE OLD-HASH OLD-MODE NEW-FILE NEW-HASH NEW-MODE, and
// for a rename or a copy NEW-PATH and a description.
std::optional<GitCall> GitCall::from(const std::vector<std::string>& arguments) {
  if (arguments.size() == 1 && std::getenv("GIT_DIFF_PATH_COUNTER"))
    return GitCall{.remarks = fmt::format("* Unmerged path {}\n", printable(arguments[0])),
                   .has_content = false};
  if (arguments.size() < 7 || arguments.size() > 9 || !is_git_mode(arguments[3]) ||
      !is_git_mode(arguments[6]))
    return std::nullopt;
  const Both<std::string> names = {arguments[0], arguments[arguments.size() > 7 ? 7 : 0]};
  const Both<std::string> modes = {arguments[3], arguments[6]};
  GitCall call{.paths = {arguments[1], arguments[4]}};
  const auto remark = [&](const std::string& text) { call.remarks += "* " + printable(text) + '\n'; };
  const bool is_copy = arguments.back().find("copy from ") != std::string::npos;
  if (names[old_side] != names[new_side])
    remark(fmt::format("{} {} to {}", is_copy ? "Copied" : "Renamed", names[old_side], names[new_side]));
  if (modes[old_side] != modes[new_side] && modes[old_side].starts_with("100") &&
      modes[new_side].starts_with("100"))
    remark(fmt::format("The mode of {} changed from {} to {}", names[new_side], modes[old_side],
                       modes[new_side]));
  for (const std::size_t side : both_sides) {
    std::string& path = call.paths[side];
    call.labels[side] = path == no_file ? path : (side == old_side ? "a/" : "b/") + names[side];
    std::error_code ignored;
    const bool is_link = modes[side] == "120000";
    if (is_link) remark(fmt::format("{} is a symbolic link to {}", call.labels[side], link_target(path)));
    const bool is_empty = !is_link && std::filesystem::file_size(path, ignored) == 0;
    if (is_empty) remark(call.labels[side] + " is empty");
    if (is_link || is_empty) path = no_file;
  }
  call.has_content = call.paths[old_side] != no_file || call.paths[new_side] != no_file;
  return call;
}

std::string GitCall::describe_failure(const Diagnostic& failure) const {
  const std::string& label =
      labels[failure.file == paths[old_side] || labels[new_side] == no_file ? old_side : new_side];
  return fmt::format("* Cannot compare {}: {}\n* git diff --no-ext-diff shows the lines that changed\n",
                     place_of({label, failure.position}, label), printable(failure.message));
}

}  // namespace step::diff
