#pragma once

#include <functional>
#include <memory>

#include "base/output.hpp"
#include "cli/options/command_line.hpp"
#include "cli/table.hpp"
#include "formats/source.hpp"
#include "formats/writer.hpp"

namespace step {

enum class Exit { success = 0, negative = 1, trouble = 2 };

// What every tool shares: --help, --version, --schema, --encoding, --strict, -q and -j; opening inputs;
// output that appears whole or not at all; printing diagnostics; and the exit status.
class Tool : public CommandLine {
 public:
  Tool(const std::string& name, const std::string& summary);
  Tool(const Tool&) = delete;
  Tool& operator=(const Tool&) = delete;
  ~Tool();

  // Before `run`, beside `example` and the declarations of Options.

  void takes_file();     // [FILE]
  void takes_files();    // [FILE...]
  void takes_salvage();  // --salvage
  void writes_file();    // -o
  void writes_data();    // -o and --to
  void writes_report();  // -o, --json, --csv and --excel

  // Parses the options, does the work, commits the output unless the work threw, and returns the status.
  int run(int argc, char** argv, const std::function<Exit()>& work);

  // During `run`.

  // The FILE arguments, or "-" when there was none.
  [[nodiscard]] const std::vector<std::string>& files() const;
  Source open(const std::string& path);
  Source open() { return open(files().front()); }
  // Calls `work` for each of the files, going on past one that fails; `run` then returns Exit::trouble, and
  // the report on the others is written. With `on_failure` that holds for a single file too.
  using FailureHandler = std::function<void(const std::string& file, const Diagnostic&)>;
  void for_each_file(const std::function<void(Source&)>& work, const FailureHandler& on_failure = {});

  // -o FILE, or standard output.
  Output& output();
  // The name after -o, or "-".
  [[nodiscard]] const std::string& output_path() const;
  // Whether the name after -o ends so, in either case and before any .gz.
  [[nodiscard]] bool output_ends_with(std::string_view extension) const;
  // For a tool that writes one format: refuses an -o whose extension stands for another.
  void require_output_format(Format format) const;
  // That of --to, or else of the extension of -o, or else `read`.
  [[nodiscard]] Format output_format(Format read) const;
  // The writer for that format. It finds its schema from --schema or the header unless one is given here.
  // Call it once.
  Sink& writer(Format read, const express::Schema* schema = nullptr);
  // For a writer with options of its own.
  WriteContext write_context(bool is_data = true);
  // Throws if a second report would replace what the first may not.
  void check_beside_output(const FileOutput& file, const std::string& path);
  // --json or --csv, or the same from the extension of -o, or else aligned on a terminal and tab-separated in
  // a pipe.
  [[nodiscard]] ReportStyle report_style();
  Table table(std::vector<std::string> columns);
  // Whether the output is a terminal that may get colour.
  [[nodiscard]] bool colour();

  // Errors sent here are printed, and do not change the exit status.
  Diagnostics& diagnostics();
  // For the line of progress on a terminal, as Progress::note_work.
  void note_work(std::string status);
  SchemaFinder& schemas();
  SourceOptions& source_options();
  // -q: warnings and notes are not printed.
  [[nodiscard]] bool quiet() const;

 private:
  struct State;
  Exit parse_and_work(int argc, char** argv, const std::function<Exit()>& work);
  std::unique_ptr<State> state_;
};

}  // namespace step
