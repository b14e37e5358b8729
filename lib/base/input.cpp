#include "base/input.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <mutex>

#include "base/inflate.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/transcode.hpp"
#include "base/utf8.hpp"

namespace step {
namespace {

class FileSource : public ByteSource {
 public:
  FileSource(const std::string& path, std::string name, const InputOptions& options)
      : name_(std::move(name)), progress_(options.progress) {
    descriptor_ = path == "-" ? dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor_ < 0) throw system_failure(name_, "cannot open");
    struct stat status {};
    if (fstat(descriptor_, &status) != 0) return;
    if (S_ISREG(status.st_mode)) total_ = status.st_size;
#if defined(F_SETPIPE_SZ)
    // The default 64 KiB makes two processes take turns instead of running side by side.
    if (S_ISFIFO(status.st_mode)) fcntl(descriptor_, F_SETPIPE_SZ, 1 << 20);
#endif
  }
  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override { close(descriptor_); }

  std::size_t read_some(char* out, std::size_t size) override {
    ssize_t count = 0;
    while ((count = ::read(descriptor_, out, size)) < 0) {
      if (errno != EINTR) throw system_failure(name_, "cannot read");
    }
    done_ += count;
    if (progress_) progress_(done_, total_);
    return count;
  }

 private:
  std::string name_;
  decltype(InputOptions::progress) progress_;
  int descriptor_ = -1;
  std::uint64_t done_ = 0;
  std::uint64_t total_ = 0;
};

class MemorySource : public ByteSource {
 public:
  explicit MemorySource(std::string bytes) : bytes_(std::move(bytes)) {}

  std::size_t read_some(char* out, std::size_t size) override {
    const std::size_t count = bytes_.copy(out, size, offset_);
    offset_ += count;
    return count;
  }

 private:
  std::string bytes_;
  std::size_t offset_ = 0;
};

std::mutex text_files_mutex;
std::vector<std::string> text_files;

struct MarkedEncoding {
  std::string_view mark;
  const char* name;
};

MarkedEncoding find_marked_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  static constexpr std::array<MarkedEncoding, 5> marks{{{"\xEF\xBB\xBF", "UTF-8"},
                                                        {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                        {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                        {"\xFF\xFE", "UTF-16LE"},
                                                        {"\xFE\xFF", "UTF-16BE"}}};
  for (const MarkedEncoding& encoding : marks) {
    if (start.starts_with(encoding.mark)) return encoding;
  }
  // Every format starts with ASCII, so UTF-16 shows even without its mark.
  const auto alternates = [&](std::size_t zero) {
    for (std::size_t i = 0; i < start.size(); ++i) {
      if (i % 2 == zero ? start[i] != 0 : start[i] < '\t' || start[i] > '~') return false;
    }
    return start.size() >= 8;
  };
  return {"", alternates(1) ? "UTF-16LE" : alternates(0) ? "UTF-16BE" : ""};
}

}  // namespace

std::string_view PeekableSource::peek(std::size_t size) {
  if (ahead_.size() - consumed_ < size && !ended_) {
    if (consumed_ > 0) std::memmove(ahead_.data(), ahead_.data() + consumed_, ahead_.size() - consumed_);
    ahead_.truncate(ahead_.size() - consumed_);
    consumed_ = 0;
    while (ahead_.size() < size && !ended_) {
      const std::size_t wanted = std::max<std::size_t>(size, 4096);
      char* room = ahead_.room(wanted);
      const std::size_t count = source_->read_some(room, wanted);
      ahead_.extend_to(room + count);
      ended_ = count == 0;
    }
  }
  return ahead_.view().substr(consumed_, size);
}

std::size_t PeekableSource::read_some(char* out, std::size_t size) {
  if (consumed_ < ahead_.size()) {
    const std::size_t count = ahead_.view().copy(out, size, consumed_);
    consumed_ += count;
    return count;
  }
  const std::size_t count = ended_ ? 0 : source_->read_some(out, size);
  ended_ = count == 0;
  return count;
}

std::size_t PeekableSource::read(char* out, std::size_t size) {
  std::size_t total = 0;
  while (total < size) {
    const std::size_t count = read_some(out + total, size - total);
    if (count == 0) break;
    total += count;
  }
  return total;
}

void PeekableSource::filter(
    const std::function<std::unique_ptr<ByteSource>(std::unique_ptr<PeekableSource>)>& make) {
  auto unfiltered = std::make_unique<PeekableSource>(nullptr);
  std::swap(*unfiltered, *this);
  source_ = make(std::move(unfiltered));
}

Input Input::open(const std::string& path, const InputOptions& options) {
  const std::string name = path == "-" ? "<stdin>" : path;
  return {std::make_unique<FileSource>(path, name, options), name, options, path == "-" ? "" : path};
}

Input Input::from_memory(std::string bytes, std::string name, const InputOptions& options) {
  return {std::make_unique<MemorySource>(std::move(bytes)), std::move(name), options};
}

Input::Input(std::unique_ptr<ByteSource> source, std::string name, const InputOptions& options,
             const std::string& path)
    : PeekableSource(std::move(source)), name_(std::move(name)) {
  if (is_compressed(peek(4))) filter([&](auto packed) { return decompress(std::move(packed), name_, path); });
  const MarkedEncoding marked = find_marked_encoding(peek(8));
  skip(marked.mark.size());
  had_byte_order_mark_ = !marked.mark.empty();
  // What a file says of itself wins, since --encoding applies to every input of a run.
  const std::string encoding = *marked.name ? marked.name : options.encoding;
  if (encoding.empty() || equal_ignoring_case(encoding, "UTF-8") || equal_ignoring_case(encoding, "UTF8"))
    return;
  converted_from_ = encoding;
  filter([&](auto encoded) { return transcode(std::move(encoded), encoding, name_); });
}

std::string Input::read_all(std::size_t limit) {
  constexpr std::size_t block = std::size_t{64} << 10;
  std::string text;
  for (std::string_view next = peek(block); !next.empty(); next = peek(block)) {
    if (text.size() + next.size() > limit) {
      throw Error({.file = name_,
                   .message = fmt::format("the file is larger than the limit of {} MiB", limit >> 20)});
    }
    text += next;
    skip(next.size());
  }
  return text;
}

std::string read_text_file(const std::string& path, Diagnostics& diagnostics, const std::string& encoding) {
  Input input = Input::open(path);
  if (const std::lock_guard lock(text_files_mutex); path != "-") text_files.push_back(path);
  std::string text = input.read_all(limits::text_file_bytes);
  const std::size_t stray = find_invalid_utf8(text);
  if (stray == std::string::npos) return text;
  if (!encoding.empty())
    return Input::from_memory(std::move(text), input.name(), {.encoding = encoding}).read_all();

  diagnostics.warn(diagnose(input.name(), text, stray, "the file is not UTF-8; read as Windows-1252",
                            "save it as UTF-8, or name its code page with --encoding"));
  // Windows-1252 leaves five bytes empty, and differs from Latin-1 in that range only.
  std::array<char32_t, 32> windows{};
  for (unsigned i = 0; i < windows.size(); ++i)
    windows[i] = code_page_character("CP1252", 0x80 + i).value_or(0x80 + i);
  return with_stray_bytes_repaired(text, windows);
}

std::unique_ptr<ByteSource> open_raw_file(const std::string& path) {
  auto source = std::make_unique<FileSource>(path, path, InputOptions());
  const std::lock_guard lock(text_files_mutex);
  text_files.push_back(path);
  return source;
}

std::vector<std::string> text_files_read() {
  const std::lock_guard lock(text_files_mutex);
  return text_files;
}

}  // namespace step
