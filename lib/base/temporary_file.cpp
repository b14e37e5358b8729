#include "base/temporary_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <mutex>

namespace step {
namespace {

// A signal handler walks this list, so nodes are never freed and a path never changes.
struct LiveFile {
  std::string path;
  std::atomic<bool> live = true;
  LiveFile* next = nullptr;
};

std::atomic<LiveFile*> live_files = nullptr;

void remove_files_and_die(int signal) {
  for (const LiveFile* file = live_files; file; file = file->next) {
    if (file->live) unlink(file->path.c_str());
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void catch_fatal_signals() {
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM, SIGXCPU, SIGXFSZ, SIGABRT}) {
    struct sigaction action {};
    if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_handler = remove_files_and_die;
    sigaction(signal, &action, nullptr);
  }
}

}  // namespace

int create_temporary_beside(const std::string& target, std::string& path) {
  static std::once_flag handlers;
  std::call_once(handlers, catch_fatal_signals);
  static std::atomic<unsigned> serial = 0;
  const std::string folder = target.substr(0, target.rfind('/') + 1);
  for (;;) {
    // Listed before it exists, so that no signal finds it unlisted.
    auto* file = new LiveFile{.path = fmt::format("{}.stepkit-{}-{}", folder, getpid(), serial++)};
    file->next = live_files;
    while (!live_files.compare_exchange_weak(file->next, file)) continue;
    const int descriptor = open(file->path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    file->live = descriptor >= 0;
    if (descriptor >= 0) path = file->path;
    if (descriptor >= 0 || errno != EEXIST) return descriptor;
  }
}

void forget_temporary(const std::string& path) {
  for (LiveFile* file = live_files; file; file = file->next) {
    if (file->path != path) continue;
    file->live = false;
    return;
  }
}

}  // namespace step
