#pragma once

#include <memory>

#include "cli/options/options.hpp"

namespace step {

// The options of a whole program.
class CommandLine : public Options {
 public:
  CommandLine(const std::string& name, const std::string& summary);
  CommandLine(const CommandLine&) = delete;
  CommandLine& operator=(const CommandLine&) = delete;
  ~CommandLine();

  void example(const std::string& command, const std::string& meaning);

 protected:
  // Lists the options declared so far under a heading of their own, after the others.
  void mark_options_as_common();
  // Fills in the targets. Returns the text to print instead of doing any work, if --help, --version or
  // --complete asked for one, and throws Error for bad usage.
  std::optional<std::string> parse(int argc, char** argv);

 private:
  std::unique_ptr<CLI::App> own_app_;
  std::string examples_;
};

}  // namespace step
