#include "base/inflate.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>

#include "base/limits.hpp"
#include "base/paths.hpp"
#include "base/zip.hpp"

namespace step {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t compressed_block = std::size_t{64} << 10;

class Inflater : public ByteSource {
 public:
  Inflater(std::unique_ptr<PeekableSource> source, std::string name, int window_bits)
      : source_(std::move(source)), name_(std::move(name)) {
    if (inflateInit2(&stream_, window_bits) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() override { inflateEnd(&stream_); }

 protected:
  [[noreturn]] void fail(std::string message, std::string hint = {}) const {
    throw Error({.file = name_, .message = std::move(message), .hint = std::move(hint)});
  }

  // Returns 0 at the end of one deflate stream, and is then ready for another.
  std::size_t inflate_some(char* out, std::size_t size) {
    const auto room = static_cast<uInt>(std::min<std::size_t>(size, UINT_MAX));
    stream_.next_out = reinterpret_cast<Bytef*>(out);
    stream_.avail_out = room;
    while (!stream_ended_ && stream_.avail_out == room) {
      const std::string_view packed = source_->peek(compressed_block);
      stream_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
      stream_.avail_in = packed.size();
      const int status = inflate(&stream_, Z_NO_FLUSH);
      source_->skip(packed.size() - stream_.avail_in);
      packed_total_ += packed.size() - stream_.avail_in;
      if (status == Z_BUF_ERROR) fail("the compressed data ends too early; the file is cut short");
      if (status != Z_OK && status != Z_STREAM_END) {
        fail(fmt::format("the compressed data is damaged: {}", stream_.msg ? stream_.msg : zError(status)));
      }
      stream_ended_ = status == Z_STREAM_END;
    }
    const std::size_t produced = room - stream_.avail_out;
    unpacked_total_ += produced;
    if (unpacked_total_ > limits::decompression_allowance + packed_total_ * limits::decompression_ratio) {
      fail(fmt::format("the compressed data expands more than {} times", limits::decompression_ratio),
           "if you trust the file, unpack it yourself and pipe it in");
    }
    if (produced == 0) {
      inflateReset(&stream_);
      stream_ended_ = false;
    }
    return produced;
  }

  std::unique_ptr<PeekableSource> source_;

 private:
  std::string name_;
  z_stream stream_{};
  bool stream_ended_ = false;
  std::uint64_t packed_total_ = 0;
  std::uint64_t unpacked_total_ = 0;
};

class GzipSource : public Inflater {
 public:
  GzipSource(std::unique_ptr<PeekableSource> source, std::string name)
      : Inflater(std::move(source), std::move(name), MAX_WBITS + 16) {}

  std::size_t read_some(char* out, std::size_t size) override {
    for (;;) {
      if (const std::size_t produced = inflate_some(out, size)) return produced;
      // Members may follow one another, and tape drives pad with zeros.
      while (source_->peek(1) == "\0"sv) source_->skip(1);
      if (source_->peek(1).empty()) return 0;
      if (source_->peek(2) != gzip_magic) fail("other data follows the end of the gzip stream");
    }
  }
};

// Gives the one member that is data, and passes over a read-me or a picture beside it.
class ZipSource : public Inflater {
 public:
  ZipSource(std::unique_ptr<PeekableSource> source, std::string name, bool has_root)
      : Inflater(std::move(source), std::move(name), -MAX_WBITS) {
    std::vector<std::string> others;
    while (open_next_file()) {
      if (has_root ? last_component(member_.name) == zip_root_name : is_data()) return;
      others.push_back(member_.name);
      // It may turn out to be the only file.
      finish_member(others.size() == 1 && !has_root ? &ahead_ : nullptr);
    }
    if (others.empty()) fail("the zip archive holds no file");
    if (others.size() > 1) refuse_several(others[0], others[1]);
    has_ended_ = true;
  }

  // Starts at no member, for `contents`.
  ZipSource(std::unique_ptr<PeekableSource> source, std::string name)
      : Inflater(std::move(source), std::move(name), -MAX_WBITS) {}

  std::map<std::string, std::string> contents(const std::function<bool(std::string_view)>& is_wanted) {
    std::map<std::string, std::string> members;
    while (open_next_file()) finish_member(is_wanted(member_.name) ? &members[member_.name] : nullptr);
    return members;
  }

  std::size_t read_some(char* out, std::size_t size) override {
    if (taken_ < ahead_.size()) {
      const std::size_t count = ahead_.copy(out, size, taken_);
      taken_ += count;
      return count;
    }
    if (has_ended_) return 0;
    if (const std::size_t produced = read_member(out, size)) return produced;
    has_ended_ = true;
    const std::string first = member_.name;
    while (last_component(first) != zip_root_name && open_next_file()) {
      if (is_data()) refuse_several(first, member_.name);
      finish_member(nullptr);
    }
    return 0;
  }

 private:
  struct Member {
    std::string name;
    bool deflated = false;
    bool sizes_follow = false;
    bool wide_sizes = false;
    std::uint32_t stated_checksum = 0;
    std::uint32_t checksum = 0;
    std::uint64_t bytes_left = 0;
    bool has_ended = false;
  };

  std::string take(std::size_t size) {
    std::string bytes(source_->peek(size));
    if (bytes.size() < size) fail("the zip archive is cut short");
    source_->skip(size);
    return bytes;
  }

  [[noreturn]] void refuse_several(const std::string& first, const std::string& second) const {
    fail(fmt::format("the zip archive holds several files: {}, {} and perhaps more", first, second),
         "choose one with: unzip -p ARCHIVE NAME");
  }

  bool open_next_file() {
    while (source_->peek(4) == zip_member_magic) {
      read_local_header();
      if (!is_zip_clutter(member_.name)) return true;
      std::string ignored(compressed_block, '\0');
      while (read_member(ignored.data(), ignored.size()) > 0) continue;
    }
    return false;
  }

  // By its name or by its first bytes, which stay in `ahead_`.
  bool is_data() {
    ahead_.resize(64);
    ahead_.resize(read_member(ahead_.data(), ahead_.size()));
    taken_ = 0;
    return has_data_extension(member_.name) || ahead_.find("ISO-10303-21") != std::string::npos;
  }

  void finish_member(std::string* kept) {
    std::string block(compressed_block, '\0');
    while (const std::size_t count = read_member(block.data(), block.size())) {
      if (kept) kept->append(block, 0, count);
    }
    if (!kept) ahead_.clear();
  }

  void read_local_header() {
    const std::string fixed = take(30);
    const auto field = [&](std::size_t offset, std::size_t size) {
      return little_endian(std::string_view(fixed).substr(offset, size));
    };
    member_ = {.name = take(field(26, 2)),
               .deflated = field(8, 2) == Z_DEFLATED,
               .sizes_follow = (field(6, 2) & 8) != 0,
               .stated_checksum = static_cast<std::uint32_t>(field(14, 4)),
               .bytes_left = field(22, 4)};
    if ((field(6, 2) & 1) != 0) fail("the zip archive is encrypted");
    if (!member_.deflated && field(8, 2) != 0) {
      fail(fmt::format("the zip archive uses compression method {}, not deflate", field(8, 2)),
           "unpack it with unzip or 7z first");
    }
    const std::string extra = take(field(28, 2));
    for (std::string_view rest = extra; rest.size() >= 4;) {
      if (little_endian(rest.substr(0, 2)) == 1) {
        member_.wide_sizes = true;
        member_.bytes_left = little_endian(rest.substr(4, 8));
      }
      rest.remove_prefix(std::min<std::size_t>(rest.size(), 4 + little_endian(rest.substr(2, 2))));
    }
  }

  std::size_t read_stored(char* out, std::size_t size) {
    if (member_.sizes_follow) {
      // Only the descriptor shows where such a member ends, and its first bytes are no text.
      const std::string_view ahead = source_->peek(std::min(size, compressed_block) + 4);
      if (ahead.size() < 5) fail("the zip archive is cut short");
      member_.bytes_left = std::min(ahead.find(zip_descriptor_magic), ahead.size() - 4);
    }
    const std::size_t wanted = std::min<std::uint64_t>(size, member_.bytes_left);
    if (source_->read(out, wanted) < wanted) fail("the zip archive is cut short");
    member_.bytes_left -= wanted;
    return wanted;
  }

  std::size_t read_member(char* out, std::size_t size) {
    if (member_.has_ended) return 0;
    const std::size_t produced = member_.deflated ? inflate_some(out, size) : read_stored(out, size);
    if (produced > 0) {
      member_.checksum = crc32_z(member_.checksum, reinterpret_cast<const Bytef*>(out), produced);
      return produced;
    }
    if (member_.sizes_follow) {
      if (source_->peek(4) == zip_descriptor_magic) source_->skip(4);
      member_.stated_checksum = little_endian(take(4));
      take(member_.wide_sizes ? 16 : 8);
    }
    member_.has_ended = true;
    if (member_.checksum != member_.stated_checksum) fail("the zip archive is damaged: wrong checksum");
    return 0;
  }

  Member member_;
  std::string ahead_;
  std::size_t taken_ = 0;  // of `ahead_`
  bool has_ended_ = false;
};

}  // namespace

bool is_compressed(std::string_view start) {
  return start.starts_with(gzip_magic) || start.starts_with(zip_member_magic);
}

std::map<std::string, std::string> unzip(const std::string& path,
                                         const std::function<bool(std::string_view)>& is_wanted) {
  return ZipSource(std::make_unique<PeekableSource>(open_raw_file(path)), path).contents(is_wanted);
}

std::unique_ptr<ByteSource> decompress(std::unique_ptr<PeekableSource> source, const std::string& name,
                                       const std::string& path) {
  if (source->peek(2) == gzip_magic) return std::make_unique<GzipSource>(std::move(source), name);
  const auto is_root = [](std::string_view member) { return last_component(member) == zip_root_name; };
  return std::make_unique<ZipSource>(std::move(source), name,
                                     std::ranges::any_of(zip_members(path), is_root));
}

}  // namespace step
