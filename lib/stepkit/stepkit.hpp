#pragma once

// Reading and writing; see stepkit(3). What the installed headers declare keeps working in later releases.

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace stepkit {

// what() is a diagnostic as the tools print it: "FILE:LINE:COLUMN: error: ...".
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Value {
  enum class Kind {
    unset,
    derived,
    integer,
    real,
    string,
    enumeration,
    binary,
    reference,
    list,
    typed,
    external
  };

  Kind kind = Kind::unset;
  // A decoded string in UTF-8, an enumeration item, the digits of a number or a binary, the type of a typed
  // value, or an external name.
  std::string text;
  double number = 0;            // integer and real
  std::uint64_t reference = 0;  // the number of the instance referred to
  std::vector<Value> members;   // of a list, or the one value inside a typed value
};

struct Record {
  std::string type;
  std::vector<Value> values;
  std::vector<std::string> names;  // of the values, as in JSON; empty where the schema cannot tell
};

// A copy, which may outlive its File.
struct Instance {
  std::uint64_t id = 0;
  std::vector<Record> records;  // one, or the parts of a complex instance

  // Null if no value has that name.
  [[nodiscard]] const Value* attribute(std::string_view name) const;
};

struct ReadOptions {
  std::string schema;    // a name or a .exp file; by default the one that the header names
  std::string encoding;  // as iconv names it
  bool strict = false;   // a repair is an error
};

struct FileState;

// A Part 21, JSON or Part 28 file, held in memory. One thread at a time may use it.
class File {
 public:
  // "-" is standard input.
  explicit File(const std::string& path, const ReadOptions& options = {});
  // The bytes of a file in any of the formats, packed or not. `name` stands for it in messages.
  static File from_memory(std::string bytes, const std::string& name = "<memory>",
                          const ReadOptions& options = {});
  File(File&& other) noexcept;
  File& operator=(File&& other) noexcept;
  ~File();

  [[nodiscard]] std::vector<std::string> schemas() const;
  // Of reading, and of all that was done since.
  [[nodiscard]] std::vector<std::string> warnings() const;

  // The numbers of the instances that match, in file order; "*" gives all. See stepkit-selectors(7).
  [[nodiscard]] std::vector<std::uint64_t> select(std::string_view selector) const;
  [[nodiscard]] std::optional<Instance> find(std::uint64_t id) const;

  // The numbers of the instances that refer to this one, in file order.
  [[nodiscard]] std::vector<std::uint64_t> users(std::uint64_t id) const;
  // In the format that the extension names, or else the one that was read; whole or not at all.
  void write(const std::string& path) const;

 private:
  friend FileState;
  explicit File(std::unique_ptr<FileState> state);

  std::unique_ptr<FileState> state_;
};

// Shows `visit` each instance in file order, without holding the file in memory, and returns the warnings.
// The calls come one at a time, though not all on the caller's thread. What `visit` throws ends the reading
// and is passed on.
std::vector<std::string> stream(const std::string& path, const std::function<void(const Instance&)>& visit,
                                const ReadOptions& options = {});

}  // namespace stepkit
