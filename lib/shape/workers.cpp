#include "shape/workers.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <fstream>
#include <list>
#include <numeric>
#include <optional>
#include <utility>

#include "base/diagnostic.hpp"
#include "base/parallel.hpp"

#if defined(__linux__)
#include <sys/prctl.h>
#endif

namespace step::shape {
namespace {

using WorkerJob = std::function<std::string(std::size_t)>;

constexpr int watch_interval_ms = 40;

struct AnswerHead {
  std::uint64_t size = 0;
  std::uint64_t has_failed = 0;
};

// These two return false when the other end has gone.
bool send_all(int socket, const void* data, std::size_t size) {
  for (const char* next = static_cast<const char*>(data); size > 0;) {
    const ssize_t sent = send(socket, next, size, MSG_NOSIGNAL);
    if (sent < 0 && errno == EINTR) continue;
    if (sent <= 0) return false;
    next += sent;
    size -= sent;
  }
  return true;
}

bool receive_all(int socket, void* data, std::size_t size) {
  for (char* next = static_cast<char*>(data); size > 0;) {
    const ssize_t received = recv(socket, next, size, 0);
    if (received < 0 && errno == EINTR) continue;
    if (received <= 0) return false;
    next += received;
    size -= received;
  }
  return true;
}

// Processor time rather than that of the clock, so that a busy machine gives the same answer. SIGPROF ends
// the process.
void limit_processor_time(double seconds) {
  constexpr double longest = 1e8;
  const auto microseconds = static_cast<std::int64_t>(std::min(seconds, longest) * 1e6) + (seconds > 0);
  itimerval timer{};
  timer.it_value.tv_sec = microseconds / 1'000'000;
  timer.it_value.tv_usec = microseconds % 1'000'000;
  setitimer(ITIMER_PROF, &timer, nullptr);
}

void detach_from_tool() {
#if defined(__linux__)
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  // The tool's handlers would remove its unfinished output.
  for (const int number : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGALRM, SIGXCPU, SIGABRT, SIGPROF})
    if (std::signal(number, SIG_DFL) == SIG_IGN && number != SIGPROF) std::signal(number, SIG_IGN);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  const rlimit no_core{};
  setrlimit(RLIMIT_CORE, &no_core);
  const int nowhere = open("/dev/null", O_RDWR);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(nowhere, stream);
}

[[noreturn]] void serve_jobs(int socket, const WorkerJob& job, double seconds) {
  // Out of the way of the standard streams, in case the tool was started without them.
  socket = fcntl(socket, F_DUPFD, STDERR_FILENO + 1);
  detach_from_tool();
  for (std::size_t index = 0; receive_all(socket, &index, sizeof index);) {
    std::string answer;
    AnswerHead head{.has_failed = 1};
    limit_processor_time(seconds);
    try {
      answer = job(index);
      head.has_failed = 0;
    } catch (const std::bad_alloc&) {
      answer = "the geometry kernel ran out of memory";
    } catch (const std::exception& error) {
      answer = error.what();
    } catch (...) {
      answer = "the geometry kernel gave up";
    }
    limit_processor_time(0);
    head.size = answer.size();
    if (!send_all(socket, &head, sizeof head) || !send_all(socket, answer.data(), answer.size())) break;
  }
  // No destructor may run: the buffers and files belong to the tool.
  _exit(0);
}

// One process, which does job after job until one fails.
class WorkerProcess {
 public:
  WorkerProcess(const WorkerJob& job, const WorkerOptions& options) : options_(options) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) throw system_failure({}, "cannot start a worker");
    process_ = fork();
    if (process_ == 0) {
      close(ends[0]);
      serve_jobs(ends[1], job, options.seconds);
    }
    close(ends[1]);
    socket_ = ends[0];
    if (process_ > 0) return;
    close(socket_);
    throw system_failure({}, "cannot start a worker");
  }
  WorkerProcess(const WorkerProcess&) = delete;
  WorkerProcess& operator=(const WorkerProcess&) = delete;
  ~WorkerProcess() {
    if (process_ > 0) stop();
    close(socket_);
  }

  [[nodiscard]] int socket() const { return socket_; }
  [[nodiscard]] std::size_t job() const { return job_; }

  void start(std::size_t job) {
    job_ = job;
    megabytes_before_ = megabytes();
    // If the process has gone, `answer` will tell.
    send_all(socket_, &job, sizeof job);
  }

  // Call it when the socket has something to say.
  JobResult answer() {
    AnswerHead head;
    std::string bytes;
    if (receive_all(socket_, &head, sizeof head)) {
      bytes.resize(head.size);
      if (receive_all(socket_, bytes.data(), bytes.size())) {
        if (head.has_failed == 0) return {.bytes = std::move(bytes)};
        return {.failure = bytes.empty() ? "the geometry kernel gave up" : std::move(bytes)};
      }
    }
    const int status = stop();
    if (!WIFSIGNALED(status)) return {.failure = "the geometry kernel crashed"};
    if (WTERMSIG(status) == SIGPROF)
      return {.failure = fmt::format("it takes more than {:g} s", options_.seconds),
              .hint = "--time-limit allows more"};
    return {.failure = fmt::format("the geometry kernel crashed ({})", strsignal(WTERMSIG(status)))};
  }

  // The size is watched from outside, since a limit on addresses would count the whole model, and cannot be
  // set under a sanitizer.
  [[nodiscard]] std::optional<JobResult> excess() const {
    if (options_.megabytes <= 0 || megabytes() - megabytes_before_ <= options_.megabytes) return std::nullopt;
    return JobResult{.failure = fmt::format("it takes more than {:g} MB", options_.megabytes),
                     .hint = "--memory-limit allows more"};
  }

 private:
  [[nodiscard]] double megabytes() const {
    double mapped = 0;
    double resident = 0;
    double of_files = 0;
    std::ifstream(fmt::format("/proc/{}/statm", process_)) >> mapped >> resident >> of_files;
    return (resident - of_files) * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
  }

  int stop() {
    kill(process_, SIGKILL);
    int status = 0;
    while (waitpid(process_, &status, 0) < 0 && errno == EINTR) {
    }
    process_ = 0;
    return status;
  }

  const WorkerOptions& options_;
  pid_t process_ = 0;
  int socket_ = -1;
  std::size_t job_ = 0;
  double megabytes_before_ = 0;
};

}  // namespace

std::vector<JobResult> run_in_workers(std::size_t count, const WorkerJob& job, const WorkerOptions& options,
                                      std::span<const std::size_t> costs) {
  // If it is ignored, the reason for a worker's end is lost.
  std::signal(SIGCHLD, SIG_DFL);
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  if (!costs.empty()) std::ranges::stable_sort(order, [&](auto a, auto b) { return costs[a] > costs[b]; });

  std::vector<JobResult> results(count);
  std::list<WorkerProcess> workers;
  std::size_t started = 0;
  for (std::size_t done = 0; done < count;) {
    while (workers.size() < thread_count() && started < count)
      workers.emplace_back(job, options).start(order[started++]);
    std::vector<pollfd> sockets;
    for (const WorkerProcess& worker : workers) sockets.push_back({worker.socket(), POLLIN, 0});
    if (poll(sockets.data(), sockets.size(), watch_interval_ms) < 0 && errno != EINTR)
      throw system_failure({}, "cannot wait for the workers");

    auto next = workers.begin();
    for (const pollfd& socket : sockets) {
      const auto worker = next++;
      std::optional<JobResult> result = socket.revents != 0 ? worker->answer() : worker->excess();
      if (!result) continue;
      ++done;
      const bool goes_on = result->failure.empty() && started < count;
      results[worker->job()] = std::move(*result);
      if (goes_on)
        worker->start(order[started++]);
      else
        workers.erase(worker);
    }
    if (options.progress) options.progress(done, count);
  }
  return results;
}

}  // namespace step::shape
