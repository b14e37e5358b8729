#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace step::part21 {

// Something wrong at an offset. The line is worked out later, since a thread that parses does not know it.
struct Fault {
  enum class Effect { advice, repair, skipped, fatal };

  Effect effect = Effect::fatal;
  std::size_t offset = 0;
  std::string message;
  std::string hint;
  std::string kind;  // see Diagnostic::kind
};

// Thrown for a fatal fault.
struct SyntaxError {
  // For damage that can be skipped, unless there is a hint at the cure.
  void suggest_salvage() {
    if (fault.hint.empty()) fault.hint = "step-cat --salvage leaves out what is damaged, and keeps the rest";
  }

  Fault fault;
};
// Thrown when the text ends inside a statement and the file has more.
struct Incomplete {};

// The offset after the */ that closes a comment whose content starts at `from`, or npos.
std::size_t find_comment_end(std::string_view text, std::size_t from);

// Reads characters one at a time. Line breaks count for nothing, even inside a token.
class Lexer {
 public:
  // `is_last` says that the file ends with `text`.
  Lexer(std::string_view text, bool is_last, std::vector<Fault>& faults)
      : text_(text), is_last_(is_last), faults_(faults) {}

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] bool is_last() const { return is_last_; }
  [[nodiscard]] std::size_t offset() const { return offset_; }
  void seek(std::size_t offset) { offset_ = offset; }
  // From now on, comments are added to `comments`; null stops that.
  void keep_comments(std::vector<std::string>* comments) { comments_ = comments; }

  // The next character, and 0 at the end of the file.
  char peek() {
    return offset_ < text_.size() && text_[offset_] >= ' ' && text_[offset_] != '\x7F' ? text_[offset_]
                                                                                       : peek_further();
  }
  void advance() { ++offset_; }
  // The next character after blanks and comments.
  char peek_token();
  // Skips blanks and comments, and says whether that used up the text.
  bool at_end_of_text();
  bool accept(char c);
  // `expected` completes "expected ...".
  void expect(char c, std::string_view expected);

  // The run of characters that starts here and satisfies `belongs`.
  std::string take_while(bool (*belongs)(char));
  // A keyword in upper case; any other case is repaired.
  std::string take_name();
  // What stands between the apostrophes of the string that starts here.
  std::string take_string();

  void report(Fault::Effect effect, std::size_t offset, std::string message, std::string kind,
              std::string hint = {});
  [[noreturn]] static void fail(std::size_t offset, std::string message, std::string hint = {});
  // Fails here, with what was expected and what stands here instead.
  [[noreturn]] void fail_expecting(std::string_view expected, std::string hint = {});

 private:
  char peek_further();
  void skip_ignored();
  bool skip_comment();
  void check_length(const std::string& token) const;

  std::string_view text_;
  bool is_last_;
  std::vector<Fault>& faults_;
  std::size_t offset_ = 0;
  std::vector<std::string>* comments_ = nullptr;
};

}  // namespace step::part21
