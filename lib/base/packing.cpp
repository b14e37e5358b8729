#include "base/packing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "base/deflate.hpp"
#include "base/diagnostic.hpp"
#include "base/paths.hpp"
#include "base/text.hpp"
#include "base/zip.hpp"

namespace step {

Packing Packing::for_name(const std::string& path) {
  const std::string name = to_lower(path);
  for (const std::string_view other :
       {".bz2", ".xz", ".zst", ".lz4", ".lz", ".lzma", ".br", ".7z", ".rar", ".tar", ".tgz", ".tar.gz"}) {
    if (name.ends_with(other))
      throw Error({path,
                   {},
                   fmt::format("cannot write a {} file", other),
                   "name it .gz or .zip, or pipe the output into the packer"});
  }
  if (name.ends_with(".gz") || name.ends_with(".stpz")) return {Kind::gzip};
  const std::string file(path.substr(path.rfind('/') + 1));
  if (name.ends_with(".ifczip")) return {Kind::zip, file.substr(0, file.size() - 3)};
  return name.ends_with(".zip") ? Packing{Kind::zip, file.substr(0, file.size() - 4)} : Packing();
}

Packing Packing::for_rewriting(const std::string& path) {
  Packing named = for_name(path);
  std::string start(4, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), 4);
  if (start.starts_with(gzip_magic) && named.kind == Kind::none) return {Kind::gzip};
  if (start != zip_member_magic || to_lower(path).ends_with(".gz")) return named;
  const std::vector<std::string> members = zip_members(path);
  if (members.size() == 1) return {Kind::zip, members[0], true};
  throw Error({path,
               {},
               members.empty() ? "cannot tell what else the zip archive holds"
                               : fmt::format("rewriting the zip archive would lose {}",
                                             counted(members.size() - 1, "other file")),
               "write to a file of another name"});
}

struct Packer::Stream : Deflater {};

Packer::Packer(Packing packing, std::string file)
    : packing_(std::move(packing)), file_(std::move(file)), stream_(std::make_unique<Stream>()) {}

Packer::~Packer() = default;

void Packer::append_number(std::uint64_t number, int bytes) {
  for (; bytes > 0; --bytes, number >>= 8) packed_ += static_cast<char>(number & 0xFF);
}

void Packer::append_sums() {
  append_number(stream_->checksum(), 4);
  if (packing_.kind == Packing::Kind::zip) append_number(stream_->packed_size(), 4);
  append_number(stream_->text_size(), 4);
}

// What the local header and the directory entry share. The date is zip's earliest, whatever the clock says.
void Packer::append_member_fields() {
  constexpr unsigned sizes_follow = 1U << 3;
  constexpr unsigned name_is_utf8 = 1U << 11;
  constexpr unsigned deflated = 8;
  constexpr unsigned january_1980 = 1U << 5 | 1;
  for (const unsigned field : {20U, sizes_follow | name_is_utf8, deflated, 0U, january_1980})
    append_number(field, 2);
  append_sums();
  append_number(packing_.member.size(), 2);
  append_number(0, 2);
}

void Packer::begin_member(std::string_view first_bytes) {
  if (!has_data_extension(packing_.member) && !packing_.is_kept) {
    const std::string lower = to_lower(packing_.member);
    const bool is_report = lower.ends_with(".csv") || lower.ends_with(".svg") || lower.ends_with(".html") ||
                           lower.ends_with(".txt");
    if (!is_report)
      packing_.member += first_bytes.starts_with("ISO-10303-21") ? ".stp"
                         : first_bytes.starts_with('{')          ? ".json"
                         : first_bytes.starts_with("<?xml")      ? ".xml"
                                                                 : ".txt";
  }
  packed_ += zip_member_magic;
  append_member_fields();
  packed_ += packing_.member;
}

std::string_view Packer::pack(std::string_view bytes) {
  // Deflated, with no name and no date, on Unix.
  constexpr std::string_view gzip_fields("\x08\0\0\0\0\0\0\x03", 8);
  const bool is_zip = packing_.kind == Packing::Kind::zip;
  packed_.clear();
  if (header_size_ == 0) {
    if (is_zip)
      begin_member(bytes);
    else
      (packed_ += gzip_magic) += gzip_fields;
    header_size_ = packed_.size();
  }
  if (is_zip && stream_->text_size() + bytes.size() > UINT32_MAX - (1U << 24))
    throw Error({file_, {}, "cannot write 4 GB into a zip archive", "name it .gz instead"});
  stream_->add(bytes, packed_);
  return packed_.view();
}

std::string_view Packer::finish() {
  pack({});
  stream_->finish(packed_);
  if (packing_.kind != Packing::Kind::zip) {
    append_sums();
    return packed_.view();
  }
  packed_ += zip_descriptor_magic;
  append_sums();

  const std::size_t directory_start = packed_.size();
  packed_ += zip_entry_magic;
  append_number(20, 2);  // made by version 2.0
  append_member_fields();
  append_number(0, 14);  // no comment, disk or attributes, and the member comes first
  packed_ += packing_.member;
  const std::size_t directory_size = packed_.size() - directory_start;

  constexpr std::size_t descriptor_size = 16;
  packed_ += zip_end_magic;
  for (const unsigned field : {0U, 0U, 1U, 1U}) append_number(field, 2);  // disks and entries
  append_number(directory_size, 4);
  append_number(header_size_ + stream_->packed_size() + descriptor_size, 4);
  append_number(0, 2);
  return packed_.view();
}

}  // namespace step
