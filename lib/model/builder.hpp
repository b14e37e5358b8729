#pragma once

#include <functional>
#include <vector>

#include "model/batch.hpp"

namespace step {

// Appends instances to a batch:
//
//   builder.begin_instance(7).begin_record(Keyword("DIRECTION")).string("up");
//   builder.begin_list().real(0).real(1).end_list().end_record().end_instance();
//
// Several records make a complex instance, and are put in order of name. Text that Part 21 could not carry
// (a malformed number, name or binary; too deep a nesting) throws Error, without a place.
class Builder {
 public:
  // Gives the new number for a reference that is being copied.
  using Renumber = std::function<Id(Id)>;

  Builder() = default;
  virtual ~Builder() = default;

  // `position` is where the instance came from, for diagnostics.
  Builder& begin_instance(Id id, Position position = {});
  // `complex` keeps an instance of one record in the complex form.
  Builder& end_instance(bool complex = false);
  // Forgets the instance that was begun.
  void abandon_instance();
  // Forgets all instances, finished or not, and keeps their text.
  void abandon_all();
  Builder& begin_record(Keyword type);
  Builder& end_record() { return end_list(); }

  Builder& unset() { return add(Token::make(Kind::unset)); }
  Builder& derived() { return add(Token::make(Kind::derived)); }
  Builder& reference(Id id);
  Builder& integer(std::int64_t number);
  Builder& real(double number);
  // These two keep the digits of decimal text; a real may be spelled 2, .5 or 1e5.
  Builder& integer_text(std::string_view digits);
  Builder& real_text(std::string_view number);
  // For text that is known to be a real of Part 21. It is not checked.
  Builder& spelled_real(std::string_view spelled) { return add_text(Kind::real, spelled); }
  Builder& string(std::string_view utf8);
  // The bytes between the apostrophes of a Part 21 string, which are kept and not checked.
  Builder& spelled_string(std::string_view spelled) {
    return add_text(Kind::string, spelled, Spelling::part21);
  }
  Builder& enumeration(std::string_view item);  // in any case, without dots
  Builder& boolean(bool truth) { return enumeration(truth ? "T" : "F"); }
  Builder& binary(std::string_view digits);  // "0FF"
  Builder& external(std::string_view name);  // "@41"
  Builder& begin_list();
  Builder& end_list();
  Builder& begin_typed(Keyword type);
  Builder& end_typed();

  // Copies keep the spelling of numbers and strings. The source must lie in another batch.
  Builder& copy(Value value, const Renumber& renumber = {});
  // `renumber` applies to the instance's own number too.
  Builder& copy(Instance instance, const Renumber& renumber = {}, Position position = {});

  Batch& batch() { return batch_; }
  [[nodiscard]] const Batch& batch() const { return batch_; }

 protected:
  virtual void on_instance_end() {}

 private:
  struct Open {
    std::uint32_t token;
    std::uint32_t count;
  };

  Builder& add(Token token);
  Builder& add_text(Kind kind, std::string_view text, Spelling spelling = Spelling::plain);
  Builder& open(Token token);
  Open close();
  Token store(Kind kind, std::string_view text, Spelling spelling);

  Batch batch_;
  std::vector<Open> open_;
};

// Puts the records that `tokens` holds in order of name, and says whether they already were.
bool sort_records(std::span<Token> tokens);

// Whether `name` is a legal Part 21 keyword in upper case, such as PRODUCT or !MINE.
bool is_keyword(std::string_view name);
// Whether the text may stand between dots, between quotation marks, or between angle brackets.
bool is_enumeration_item(std::string_view item);
bool is_binary(std::string_view digits);
bool is_uri(std::string_view text);

}  // namespace step
