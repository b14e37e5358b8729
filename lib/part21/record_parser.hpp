#pragma once

#include "model/builder.hpp"
#include "part21/lexer.hpp"

namespace step::part21 {

// The whole grammar of records and values, with every repair and every message. It is the reference that the
// fast path must agree with.
class RecordParser {
 public:
  // `converted_from` is the encoding that the text was in, if it was a legacy one.
  RecordParser(Lexer& lexer, Builder& builder, std::string_view converted_from)
      : lexer_(lexer), builder_(builder), converted_from_(converted_from) {}

  // `#1=...;` with the instances of its scope before it. Adds the offset of each one to `offsets`.
  void instance(std::vector<std::size_t>& offsets, std::size_t depth = 0);
  // The arguments of a record whose name has been read.
  void record(Keyword type);
  void value();
  // A value that may also be a <uri>.
  void anchor_item();

  // The digits after a # or @ that has been read.
  Id instance_number();
  // NAME or !NAME.
  std::string keyword(std::string_view expected);
  // What stands between < and >.
  std::string uri();

 private:
  void scope(std::vector<std::size_t>& offsets, std::size_t depth);
  void complex_records();
  void members();
  void string();
  void number();
  void enumeration();
  void binary();
  void occurrence_name();
  [[noreturn]] void fail_after_value();

  Lexer& lexer_;
  Builder& builder_;
  std::string_view converted_from_;
  Keyword type_;
  char last_value_start_ = 0;
  bool in_anchor_ = false;
};

}  // namespace step::part21
