#include "base/paths.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace step {
namespace {

constexpr std::string_view slashes = "/\\";

bool is_slash(char c) { return c == '/' || c == '\\'; }

bool starts_with_drive(std::string_view text) {
  return text.size() > 2 && is_letter(text[0]) && text[1] == ':' && is_slash(text[2]);
}

// Plant design systems name their pipes /100-B-1/B1, so not all that starts with a slash is a path.
bool starts_with_path(std::string_view text) {
  constexpr std::array<std::string_view, 21> roots = {
      "file:/", "~/",        "/home/",    "/users/", "/root/",   "/tmp/",  "/var/",
      "/mnt/",  "/media/",   "/opt/",     "/srv/",   "/usr/",    "/net/",  "/nfs/",
      "/afs/",  "/volumes/", "/private/", "/data/",  "/export/", "/work/", "/scratch/"};
  const auto is_start = [&](std::string_view root) {
    return equal_ignoring_case(text.substr(0, root.size()), root);
  };
  const bool is_share = text.size() > 3 && text.starts_with("\\\\") && is_name_character(text[2]) &&
                        text.find('\\', 3) != std::string_view::npos;
  return starts_with_drive(text) || is_share || std::any_of(roots.begin(), roots.end(), is_start);
}

}  // namespace

std::string_view last_component(std::string_view path) { return path.substr(path.find_last_of(slashes) + 1); }

bool is_absolute_path(std::string_view path) {
  return (!path.empty() && is_slash(path[0])) || starts_with_path(path) ||
         path.find("://") != std::string_view::npos;
}

std::string_view bare_file_name(std::string_view path) {
  const std::string_view name = last_component(path);
  if (name.size() == path.size()) return name;
  const std::string parent = to_lower(last_component(path.substr(0, path.size() - name.size() - 1)));
  const bool is_home = parent == "home" || parent == "users" || parent == "documents and settings";
  return is_home || name.find('.') == std::string_view::npos ? std::string_view() : name;
}

// Folder names hold spaces, so a path is taken to reach to the last slash of its line.
std::optional<std::string> without_folders(std::string_view text) {
  if (text.find_first_of(slashes) == std::string_view::npos) return std::nullopt;
  std::string result;
  std::size_t copied = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool starts_word =
        at == 0 || std::string_view(" \t\r\n\"'=(<[,;:|").find(text[at - 1]) != std::string_view::npos;
    if (!starts_word || !starts_with_path(text.substr(at, 300))) continue;
    const std::size_t end = std::min(text.find_first_of("\r\n", at), text.size());
    result.append(text.substr(copied, at - copied)).append(bare_file_name(text.substr(at, end - at)));
    copied = at = end;
  }
  if (copied == 0) return std::nullopt;
  return result.append(text.substr(copied));
}

}  // namespace step
