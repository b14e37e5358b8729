#pragma once

#include <filesystem>
#include <span>
#include <string>

namespace step::edit {

// Finds the files that an assembly names, in its own folder and below. A name that leads elsewhere, be it by
// "..", by an absolute path or through a symbolic link, is never opened.
class FileFinder {
 public:
  struct Found {
    std::filesystem::path path;  // canonical
    bool is_guess = false;       // the folder in the name, or its letter case, had to be set aside
  };

  explicit FileFinder(const std::string& assembly);

  // The assembly, with the links in its folder's path resolved.
  [[nodiscard]] const std::filesystem::path& assembly() const { return assembly_; }
  // Looks from the folder of `referrer`. Throws an Error without a place if no name leads to a file.
  [[nodiscard]] Found find(std::span<const std::string> names, const std::filesystem::path& referrer) const;
  // The path as the user would write it.
  [[nodiscard]] std::string shown(const std::filesystem::path& path) const;

 private:
  [[nodiscard]] bool is_inside(const std::filesystem::path& path) const;

  std::filesystem::path given_folder_;
  std::filesystem::path root_;
  std::filesystem::path assembly_;
};

}  // namespace step::edit
