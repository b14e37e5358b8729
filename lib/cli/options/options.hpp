#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace step {

// Declares the options of a tool or of a subcommand; it keeps CLI11's heavy header out of the tools.
// `names` is "-d,--depth". `value` names the value in the help, and also tells the shell what to complete:
// SCHEMA, MODULE, ENTITY and SELECTOR get names from the schemas, DIR folders, and a name with FILE in it
// files.
class Options {
 public:
  using Text = const std::string&;

  void flag(Text names, bool& target, Text help);
  void option(Text names, Text value, std::string& target, Text help);
  void option(Text names, Text value, std::optional<std::string>& target, Text help);
  void option(Text names, Text value, std::optional<std::uint64_t>& target, Text help);
  void option(Text names, Text value, std::optional<double>& target, Text help);
  // May be given several times.
  void option(Text names, Text value, std::vector<std::string>& target, Text help);
  void choice(Text names, const std::vector<std::string>& choices, std::string& target, Text help);

  void argument(Text name, std::string& target, Text help, bool required = true);
  void arguments(Text name, std::vector<std::string>& target, Text help, bool required = false);

  // At most one of these options may be given.
  void exclusive(const std::vector<std::string>& names);
  // The option excludes and needs whatever `model` does, now or later.
  void same_conflicts(Text name, Text model);
  // The option makes sense only with the other one.
  void needs(Text name, Text other);

  // A tool with subcommands needs one. The tool's own options are accepted after it too.
  Options subcommand(Text name, Text summary);
  // Whether this subcommand was the one given.
  [[nodiscard]] bool chosen() const;

 protected:
  explicit Options(CLI::App* app) : app_(app) {}

  CLI::App* app_;
  std::vector<std::pair<std::string, std::string>> alike_;
};

}  // namespace step
