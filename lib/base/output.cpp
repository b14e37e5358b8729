#include "base/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <array>
#include <cerrno>
#include <climits>

#include "base/diagnostic.hpp"
#include "base/number.hpp"
#include "base/temporary_file.hpp"

namespace step {
namespace {

constexpr std::size_t output_block = std::size_t{64} << 10;

std::optional<int> descriptor_named(std::string_view path) {
  if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    const auto number = path.starts_with(folder) ? parse_integer(path.substr(folder.size())) : std::nullopt;
    if (number && *number >= 0 && *number <= INT_MAX) return *number;
  }
  return std::nullopt;
}

// Renaming over a link would replace the link and leave its file as it was.
std::string follow_links(std::string path) {
  std::array<char, PATH_MAX> link{};
  for (int hops = 0; hops < 40 && !descriptor_named(path); ++hops) {
    const ssize_t length = readlink(path.c_str(), link.data(), link.size());
    if (length <= 0) break;
    path.resize(link[0] == '/' ? 0 : path.rfind('/') + 1);
    path.append(link.data(), length);
  }
  return path;
}

// Only root may give a file away, and anyone else only to a group of their own. Where the group cannot be
// kept, the new one gets no more rights than everyone had.
void copy_permissions(const std::string& path, const struct stat& old, int descriptor) {
  const bool keeps_group =
      fchown(descriptor, old.st_uid, old.st_gid) == 0 || fchown(descriptor, -1, old.st_gid) == 0;
  const mode_t mode = old.st_mode & 0777;
  fchmod(descriptor, keeps_group ? mode : mode & (0707 | mode << 3));
#ifdef __linux__
  constexpr const char* access_list = "system.posix_acl_access";
  std::array<char, 4096> entries{};
  const ssize_t size = keeps_group ? getxattr(path.c_str(), access_list, entries.data(), entries.size()) : 0;
  if (size > 0) fsetxattr(descriptor, access_list, entries.data(), size, 0);
#endif
}

}  // namespace

FileOutput::FileOutput(const std::string& path, Packing packing)
    : name_(path == "-" ? "<stdout>" : path), target_(follow_links(path)) {
  if (packing.kind != Packing::Kind::none) packer_.emplace(std::move(packing), name_);
  struct stat old {};
  if (const std::optional<int> named = descriptor_named(target_)) {
    descriptor_ = dup(*named);
  } else if (stat(path.c_str(), &old) == 0 && !S_ISREG(old.st_mode)) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (old.st_mode == 0 || access(path.c_str(), W_OK) == 0) {
    descriptor_ = create_temporary_beside(target_, temporary_);
    replaces_file_ = old.st_mode != 0;
    if (descriptor_ >= 0 && replaces_file_) copy_permissions(target_, old, descriptor_);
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
  if (packer_) write_fully(packer_->finish());
  // Otherwise a crash soon after the rename could leave neither the old file nor the new.
  if (replaces_file_ && fsync(descriptor_) != 0 && errno != EINVAL)
    throw system_failure(name_, "cannot write");
  if (close(std::exchange(descriptor_, -1)) != 0) throw system_failure(name_, "cannot write");
  if (temporary_.empty()) return;
  if (rename(temporary_.c_str(), target_.c_str()) != 0) throw system_failure(name_, "cannot write");
  forget_temporary(std::exchange(temporary_, {}));
}

void FileOutput::pass_on(std::string_view bytes) {
  if (!packer_) return write_fully(bytes);
  for (; !bytes.empty(); bytes.remove_prefix(std::min(bytes.size(), output_block))) {
    write_fully(packer_->pack(bytes.substr(0, output_block)));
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
