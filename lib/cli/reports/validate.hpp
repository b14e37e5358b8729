#pragma once

#include <memory>

#include "cli/tool.hpp"
#include "validate/validate.hpp"

namespace step {

// Writes what validating found, file after file.
class ValidationWriter {
 public:
  virtual ~ValidationWriter() = default;
  virtual void write(const validate::Report& report) = 0;
  // For a file that could not be checked. Its error goes to standard error in any case.
  virtual void write_failure(const std::string& /*file*/, const Diagnostic& /*failure*/) {}
  virtual void finish() {}
};

// In the style that the tool's options ask for.
std::unique_ptr<ValidationWriter> make_validation_writer(Tool& tool, bool junit);

std::unique_ptr<ValidationWriter> make_text_validation_writer(Tool& tool);
std::unique_ptr<ValidationWriter> make_junit_validation_writer(Output& output);

inline std::string place_in(const std::string& file, Position position) {
  return place_of({file, position}, file);
}
// The reason, and for how many instances it holds.
std::string describe_unchecked(const validate::Unchecked& unchecked);

}  // namespace step
