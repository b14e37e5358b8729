#include "base/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <array>
#include <cerrno>
#include <climits>

#include "base/diagnostic.hpp"
#include "base/temporary_file.hpp"
#include "base/text.hpp"

namespace step {
namespace {

constexpr std::size_t output_block = std::size_t{64} << 10;

// Renaming over a link would replace the link and leave its file as it was.
std::string follow_links(std::string path) {
  std::array<char, PATH_MAX> link{};
  for (int hops = 0; hops < 40; ++hops) {
    const ssize_t length = readlink(path.c_str(), link.data(), link.size());
    if (length <= 0) break;
    path.resize(link[0] == '/' ? 0 : path.rfind('/') + 1);
    path.append(link.data(), length);
  }
  return path;
}

}  // namespace

class FileOutput::Compressor {
 public:
  Compressor() {
    if (deflateInit2(&stream_, Z_DEFAULT_COMPRESSION, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY) !=
        Z_OK) {
      throw std::bad_alloc();
    }
  }
  Compressor(const Compressor&) = delete;
  Compressor& operator=(const Compressor&) = delete;
  ~Compressor() { deflateEnd(&stream_); }

  std::string_view compress(std::string_view bytes, int flush) {
    packed_.clear();
    stream_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
    stream_.avail_in = bytes.size();
    do {
      stream_.next_out = reinterpret_cast<Bytef*>(packed_.room(output_block));
      stream_.avail_out = output_block;
      deflate(&stream_, flush);
      packed_.extend_to(reinterpret_cast<const char*>(stream_.next_out));
    } while (stream_.avail_out == 0);
    return packed_.view();
  }

 private:
  z_stream stream_{};
  Bytes packed_;
};

FileOutput::FileOutput(const std::string& path) : name_(path == "-" ? "<stdout>" : path) {
  const std::string lower = to_lower(path);
  if (lower.ends_with(".gz") || lower.ends_with(".stpz")) compressor_ = std::make_unique<Compressor>();
  struct stat old {};
  if (path == "-" || path == "/dev/stdout") {
    descriptor_ = dup(STDOUT_FILENO);
  } else if (stat(path.c_str(), &old) == 0 && !S_ISREG(old.st_mode)) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (old.st_mode == 0 || access(path.c_str(), W_OK) == 0) {
    target_ = follow_links(path);
    descriptor_ = create_temporary_beside(target_, temporary_);
    if (descriptor_ >= 0 && old.st_mode != 0) fchmod(descriptor_, old.st_mode & 0777);
  }
  if (descriptor_ < 0) throw system_failure(name_, "cannot write");
}

FileOutput::~FileOutput() {
  if (descriptor_ >= 0) close(descriptor_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());
  forget_temporary(temporary_);
}

bool FileOutput::is_terminal() const { return isatty(descriptor_) != 0; }

void FileOutput::write(std::string_view bytes) {
  if (pending_.size() + bytes.size() > output_block) flush();
  if (bytes.size() > output_block) return pass_on(bytes);
  pending_ += bytes;
}

void FileOutput::flush() {
  const std::string_view bytes = pending_.view();
  pending_.clear();
  pass_on(bytes);
}

void FileOutput::commit() {
  flush();
  if (compressor_) write_fully(compressor_->compress({}, Z_FINISH));
  if (close(std::exchange(descriptor_, -1)) != 0) throw system_failure(name_, "cannot write");
  if (temporary_.empty()) return;
  if (rename(temporary_.c_str(), target_.c_str()) != 0) throw system_failure(name_, "cannot write");
  forget_temporary(std::exchange(temporary_, {}));
}

void FileOutput::pass_on(std::string_view bytes) {
  if (!compressor_) return write_fully(bytes);
  for (; !bytes.empty(); bytes.remove_prefix(std::min(bytes.size(), output_block))) {
    write_fully(compressor_->compress(bytes.substr(0, output_block), Z_NO_FLUSH));
  }
}

void FileOutput::write_fully(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) throw system_failure(name_, "cannot write");
    if (count > 0) bytes.remove_prefix(count);
  }
}

}  // namespace step
