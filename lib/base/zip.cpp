#include "base/zip.hpp"

#include <filesystem>
#include <fstream>

#include "base/paths.hpp"
#include "base/text.hpp"

namespace step {

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (std::size_t i = bytes.size(); i-- > 0;) value = value << 8 | static_cast<unsigned char>(bytes[i]);
  return value;
}

bool is_zip_clutter(std::string_view name) {
  const std::string file = to_lower(last_component(name));
  return file.empty() || name.starts_with("__MACOSX/") || file.starts_with("._") || file == ".ds_store" ||
         file == "thumbs.db" || file == "desktop.ini";
}

std::vector<std::string> zip_members(const std::string& path) {
  constexpr std::size_t end_size = 22;
  constexpr std::size_t entry_size = 46;
  constexpr std::uintmax_t most_read = 1U << 20;
  std::error_code failure;
  const std::uintmax_t size = std::filesystem::file_size(path, failure);
  if (failure) return {};
  std::string tail(std::min(size, most_read), '\0');
  std::ifstream(path, std::ios::binary).seekg(size - tail.size()).read(tail.data(), tail.size());
  const std::size_t end = tail.rfind(zip_end_magic);
  if (end == std::string::npos || tail.size() - end < end_size) return {};
  const std::uint64_t start = little_endian(std::string_view(tail).substr(end + 16, 4));
  if (start < size - tail.size() || start > size) return {};
  std::vector<std::string> names;
  for (std::string_view rest = std::string_view(tail).substr(start - (size - tail.size()));
       rest.size() >= entry_size && rest.starts_with(zip_entry_magic);) {
    const auto length = [&](std::size_t offset) { return little_endian(rest.substr(offset, 2)); };
    if (const std::string_view name = rest.substr(entry_size, length(28)); !is_zip_clutter(name))
      names.emplace_back(name);
    rest.remove_prefix(std::min<std::size_t>(rest.size(), entry_size + length(28) + length(30) + length(32)));
  }
  return names;
}

}  // namespace step
