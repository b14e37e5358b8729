#pragma once

#include <cstdint>
#include <string>
#include <vector>

// What reading and writing packed files share.
namespace step {

constexpr std::string_view gzip_magic = "\x1F\x8B";
constexpr std::string_view zip_member_magic = "PK\3\4";
constexpr std::string_view zip_descriptor_magic = "PK\7\x08";
constexpr std::string_view zip_entry_magic = "PK\1\2";
constexpr std::string_view zip_end_magic = "PK\5\6";
// Edition 3 of Part 21 gives this name to the main file of an archive; the others are what it refers to.
constexpr std::string_view zip_root_name = "ISO-10303.p21";

std::uint64_t little_endian(std::string_view bytes);
// Whether a member is a folder, or something that macOS or Windows adds to one.
bool is_zip_clutter(std::string_view name);
// The other members of an archive, by its directory. None if that cannot be read, as from a pipe.
std::vector<std::string> zip_members(const std::string& path);

}  // namespace step
