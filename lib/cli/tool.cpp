#include "cli/tool.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <utility>

#include "base/parallel.hpp"
#include "base/text.hpp"
#include "cli/heap.hpp"
#include "cli/overwriting.hpp"
#include "cli/printer.hpp"
#include "cli/tool_output.hpp"

namespace step {

struct Tool::State {
  explicit State(const std::string& tool) : printer(tool) {}

  Printer printer;
  std::string schema;
  std::optional<std::uint64_t> threads;
  std::string single_file;
  std::vector<std::string> files;
  std::string output_path = "-";
  bool has_output_option = false;
  std::string to;
  bool json = false;
  bool csv = false;
  bool excel = false;
  bool is_filter = false;  // the output is STEP data
  std::vector<std::string> opened;
  SourceOptions source;
  bool a_file_failed = false;
  bool has_read_standard_input = false;
  std::optional<SchemaFinder> schemas;
  std::optional<ToolOutput> output;
  std::unique_ptr<Sink> writer;

  [[nodiscard]] std::vector<std::string> inputs() const {
    std::vector<std::string> all = opened;
    append(all, files);
    return all;
  }
  [[nodiscard]] Packing packing() const {
    return is_among(output_path, inputs()) ? Packing::for_rewriting(output_path)
                                           : Packing::for_name(output_path);
  }
  ToolOutput& open_output() {
    return output ? *output : output.emplace(output_path, packing(), printer.progress);
  }
};

Tool::Tool(const std::string& name, const std::string& summary)
    : CommandLine(name, summary), state_(std::make_unique<State>(name)) {
  option("--schema", "SCHEMA", state_->schema,
         "Use this schema, a name or a .exp file, whatever the header says");
  option("--encoding", "NAME", state_->source.input.encoding, "The input's code page, as iconv names it");
  flag("--strict", state_->printer.strict, "Make every repair and every loss an error");
  flag("-q,--quiet", state_->printer.quiet, "Print no warnings");
  flag("--verbose", state_->printer.verbose, "Print every warning, and lists in full");
  option("-j,--jobs", "N", state_->threads, "Use this many threads");
  mark_options_as_common();
}

Tool::~Tool() = default;

void Tool::takes_file() {
  argument("FILE", state_->single_file, "Part 21, JSON or XML; standard input if absent or -", false);
}

void Tool::takes_files() {
  arguments("FILE", state_->files, "Part 21, JSON or XML; standard input if absent or -");
}

void Tool::takes_salvage() {
  flag("--salvage", state_->source.salvage, "Keep the instances that parse, and list the rest");
}

void Tool::writes_file() {
  if (std::exchange(state_->has_output_option, true)) return;
  option("-o,--output", "FILE", state_->output_path, "Write to this file, whole or not at all");
}

void Tool::writes_data() {
  writes_file();
  choice("--to", {"p21", "json", "jsonl", "xml"}, state_->to,
         "Write this format; by default that of -o, or of the input");
}

void Tool::writes_report() {
  writes_file();
  flag("--json", state_->json, "Report as JSON");
  flag("--csv", state_->csv, "Report as CSV");
  flag("--excel", state_->excel, "Report as CSV that starts with a UTF-8 mark, as Excel needs");
  exclusive({"--json", "--csv"});
  same_conflicts("--excel", "--csv");
}

int Tool::run(int argc, char** argv, const std::function<Exit()>& work) {
  // A parent that ignores SIGPIPE would turn a closed pipe into an error message.
  std::signal(SIGPIPE, SIG_DFL);
  // So that a file size limit is reported like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);

  Printer& printer = state_->printer;
  Diagnostic failure;
  try {
    const Exit status = parse_and_work(argc, argv, work);
    printer.print_counts();
    printer.progress.make_way();
    if (state_->output && state_->output->replaces_file())
      check_replaceable(state_->output_path, state_->inputs(), state_->is_filter);
    if (state_->output) state_->output->commit();
    return static_cast<int>(state_->a_file_failed ? Exit::trouble : status);
  } catch (const Error& error) {
    failure = error.diagnostic();
  } catch (const std::bad_alloc&) {
    failure.message = "out of memory";
  } catch (const std::exception& error) {
    failure.message = fmt::format("internal fault: {}", error.what());
  }
  try {
    if (state_->writer) state_->writer->abort();
    if (state_->output) state_->output->flush();
  } catch (const Error&) {
    // The first failure is the one to tell of.
  }
  printer.print_counts();
  failure.severity = Severity::error;
  printer.report(failure);
  return static_cast<int>(Exit::trouble);
}

Exit Tool::parse_and_work(int argc, char** argv, const std::function<Exit()>& work) {
  if (const std::optional<std::string> answer = parse(argc, argv)) {
    state_->output_path = "-";
    output().write(*answer);
    return Exit::success;
  }
  prepare_heap();
  constexpr std::uint64_t most_threads = 256;
  if (state_->threads) set_thread_count(std::min(*state_->threads, most_threads));
  if (state_->output_path.empty()) throw Error("the name after -o is empty");
  Packing::for_name(state_->output_path);
  if (!state_->single_file.empty()) state_->files.push_back(state_->single_file);
  // A schema that the user names must exist, even if this input turns out not to need one.
  schemas().chosen();
  state_->printer.start_progress();
  return work();
}

const std::vector<std::string>& Tool::files() const {
  static const std::vector<std::string> standard_input{"-"};
  if (state_->files.empty() && isatty(STDIN_FILENO) != 0) {
    throw Error("no input: name a file, or pipe one in", "--help shows examples");
  }
  return state_->files.empty() ? standard_input : state_->files;
}

Source Tool::open(const std::string& path) {
  if (path == "-" && std::exchange(state_->has_read_standard_input, true))
    throw Error("standard input can be read only once");
  state_->opened.push_back(path);
  InputOptions options = state_->source.input;
  options.progress = [&printer = state_->printer, path](std::uint64_t done, std::uint64_t total) {
    printer.progress.note_reading(path, done, total);
  };
  return {Input::open(path, options), schemas(), diagnostics(), state_->source};
}

void Tool::for_each_file(const std::function<void(Source&)>& work, const FailureHandler& on_failure) {
  for (const std::string& path : files()) {
    try {
      Source source = open(path);
      work(source);
    } catch (const Error& error) {
      Diagnostic failure = error.diagnostic();
      const bool is_of_output =
          failure.file == "<stdout>" || (failure.file == state_->output_path && failure.file != path);
      if (is_of_output || (files().size() == 1 && !on_failure)) throw;
      if (failure.file.empty()) failure.file = path;
      failure.severity = Severity::error;
      state_->printer.report(failure);
      state_->a_file_failed = true;
      if (on_failure) on_failure(path == "-" ? "<stdin>" : path, failure);
    }
    state_->printer.print_counts();
  }
}

void Tool::check_beside_output(const FileOutput& file, const std::string& path) {
  const bool is_output =
      path != "-" &&
      (path == state_->output_path || (state_->output_path != "-" && is_among(path, {state_->output_path})));
  if (is_output) throw Error({path, {}, "two outputs would go to this one file"});
  if (file.replaces_file()) check_replaceable(path, state_->inputs(), false);
}

WriteContext Tool::write_context(bool is_data) {
  state_->is_filter = is_data;
  return {output(), diagnostics(), schemas()};
}

Output& Tool::output() { return state_->open_output(); }

const std::string& Tool::output_path() const { return state_->output_path; }

bool Tool::output_ends_with(std::string_view extension) const {
  const std::string name = to_lower(state_->output_path);
  return name.ends_with(extension) || name.ends_with(std::string(extension) + ".gz") ||
         name.ends_with(std::string(extension) + ".zip");
}

void Tool::require_output_format(Format format) const {
  if (output_format(format) == format) return;
  throw Error(fmt::format("the name {} asks for {}, and this tool writes {}", state_->output_path,
                          name_of(output_format(format)), name_of(format)),
              "step-cat writes the format that a name asks for");
}

Format Tool::output_format(Format read) const {
  const Packing packing = state_->packing();
  return format_named(state_->to)
      .value_or(format_of_path(packing.is_kept ? packing.member : state_->output_path).value_or(read));
}

Sink& Tool::writer(Format read, const express::Schema* schema) {
  WriteContext context = write_context();
  context.schema = schema;
  state_->writer = make_writer(output_format(read), context);
  return *state_->writer;
}

ReportStyle Tool::report_style() {
  if (!state_->to.empty())
    throw Error("--to chooses the format of a STEP file, and this is a report", "use --json or --csv");
  if (state_->json) return ReportStyle::json;
  if (state_->csv || state_->excel || output_ends_with(".csv")) return ReportStyle::csv;
  if (output_ends_with(".json")) return ReportStyle::json;
  return state_->open_output().is_terminal() ? ReportStyle::aligned : ReportStyle::tabs;
}

Table Tool::table(std::vector<std::string> columns) {
  const ReportStyle style = report_style();
  if (state_->excel) output().write("\xEF\xBB\xBF");
  return {output(), style, std::move(columns), style == ReportStyle::aligned && colour()};
}

bool Tool::colour() {
  if (!state_->open_output().is_terminal() || !allows_colour(STDOUT_FILENO)) return false;
  state_->output->allow_colour();
  return true;
}

Diagnostics& Tool::diagnostics() { return state_->printer; }

void Tool::note_work(std::string status) { state_->printer.progress.note_work(std::move(status)); }

SchemaFinder& Tool::schemas() {
  return state_->schemas ? *state_->schemas : state_->schemas.emplace(state_->schema, &state_->printer);
}

SourceOptions& Tool::source_options() { return state_->source; }

bool Tool::quiet() const { return state_->printer.quiet; }

}  // namespace step
