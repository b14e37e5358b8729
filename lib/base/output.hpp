#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/packing.hpp"

namespace step {

// Where bytes go. A failed write throws Error.
class Output {
 public:
  virtual ~Output() = default;
  virtual void write(std::string_view bytes) = 0;
};

class StringOutput : public Output {
 public:
  void write(std::string_view bytes) override { text += bytes; }

  std::string text;
};

// A buffered file that appears under its name only on `commit`. Until then the bytes go to a temporary file
// beside it, which the destructor or a fatal signal removes. "-" is standard output, and /dev/fd/3 that
// descriptor.
class FileOutput : public Output {
 public:
  explicit FileOutput(const std::string& path) : FileOutput(path, Packing::for_name(path)) {}
  FileOutput(const std::string& path, Packing packing);
  FileOutput(const FileOutput&) = delete;
  FileOutput& operator=(const FileOutput&) = delete;
  ~FileOutput() override;

  void write(std::string_view bytes) override;
  void flush();
  void commit();
  [[nodiscard]] bool is_terminal() const;
  // Whether `commit` will take the place of a file.
  [[nodiscard]] bool replaces_file() const { return replaces_file_; }

 private:
  void pass_on(std::string_view bytes);
  void write_fully(std::string_view bytes);

  std::string name_;
  std::string target_;
  std::string temporary_;
  int descriptor_ = -1;
  Bytes pending_;
  bool replaces_file_ = false;
  std::optional<Packer> packer_;
};

}  // namespace step
