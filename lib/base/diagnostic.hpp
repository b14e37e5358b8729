#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <string_view>
#include <vector>

namespace step {

enum class Severity { note, warning, error };

// Counted from 1; 0 means unknown. Columns count bytes.
struct Position {
  std::uint64_t line = 0;
  std::uint64_t column = 0;

  // Where `text` ends, if it starts here.
  [[nodiscard]] Position after(std::string_view text) const;
  bool operator==(const Position&) const = default;
};

struct Diagnostic {
  std::string file;
  Position position;
  std::string message;
  std::string hint;
  // Warnings of one kind are shown a few times and then counted, as "N more warnings about <kind>".
  // Empty stands for the message itself.
  std::string kind;
  std::string excerpt;    // the faulty line, or a window of it
  std::size_t caret = 0;  // offset of the fault in `excerpt`
  Severity severity = Severity::error;
  bool always_shown = false;  // listed however many of its kind there are
  bool is_repair = false;     // it came through Diagnostics::warn
  std::string details;        // the whole of a list that the message sums up, an entry on each line
};

std::string_view name_of(Severity severity);
// FILE:LINE:COLUMN, or as much of it as is known; `otherwise` stands in for a file.
std::string place_of(const Diagnostic& diagnostic, std::string_view otherwise);

// A diagnostic for the byte at `offset` of `text`, with its position and excerpt. `text` begins at `start`.
Diagnostic diagnose(std::string_view file, std::string_view text, std::size_t offset, std::string message,
                    std::string hint = {}, Position start = {1, 1});

// Trouble that ends the work on an input. The library throws nothing else on purpose.
class Error : public std::exception {
 public:
  explicit Error(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}
  explicit Error(std::string message, std::string hint = {});

  [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }
  [[nodiscard]] const char* what() const noexcept override { return diagnostic_.message.c_str(); }

 private:
  Diagnostic diagnostic_;
};

// The error for a failed system call on `file`: "<action>: <the text of errno>".
Error system_failure(std::string_view file, std::string_view action);

// Where the library sends what does not stop the work. Never called by two threads at once.
class Diagnostics {
 public:
  virtual ~Diagnostics() = default;

  // Something was repaired or lost: a warning, or an Error thrown when `strict` is set.
  void warn(Diagnostic diagnostic);
  // A warning that is neither a repair nor a loss, and so stays one when `strict` is set.
  void advise(Diagnostic diagnostic);
  // A loss that is no fault of the resulting STEP data, as in a conversion from another format.
  void warn_of_conversion(Diagnostic diagnostic) {
    strict ? warn(std::move(diagnostic)) : advise(std::move(diagnostic));
  }
  void note(Diagnostic diagnostic);

  virtual void report(const Diagnostic& diagnostic) = 0;

  bool strict = false;
};

// Keeps diagnostics for the caller to look at.
class DiagnosticList : public Diagnostics {
 public:
  void report(const Diagnostic& diagnostic) override { items.push_back(diagnostic); }

  std::vector<Diagnostic> items;
};

}  // namespace step
