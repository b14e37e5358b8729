#pragma once

#include "base/output.hpp"
#include "cli/progress.hpp"

namespace step {

// A tool's output. On a terminal it lets no control character through but line breaks, tabs and colours, and
// keeps clear of the progress line.
class ToolOutput : public Output {
 public:
  ToolOutput(const std::string& path, Packing packing, Progress& progress)
      : file_(path, std::move(packing)), progress_(progress), is_terminal_(file_.is_terminal()) {}

  void write(std::string_view bytes) override;
  void flush() { file_.flush(); }
  void commit() { file_.commit(); }
  [[nodiscard]] bool replaces_file() const { return file_.replaces_file(); }
  [[nodiscard]] bool is_terminal() const { return is_terminal_; }
  // Only a tool that asks for colour may send its escape sequences; it passes file text through `printable`.
  void allow_colour() { allows_colour_ = true; }

 private:
  FileOutput file_;
  Progress& progress_;
  bool is_terminal_;
  bool allows_colour_ = false;
};

}  // namespace step
