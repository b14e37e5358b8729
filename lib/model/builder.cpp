#include "model/builder.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/real_spelling.hpp"
#include "base/text.hpp"
#include "model/escapes.hpp"

namespace step {
namespace {

bool all_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

bool is_upper_name(std::string_view name) {
  return !name.empty() && !is_digit(name[0]) &&
         std::all_of(name.begin(), name.end(), [](char c) { return is_name_character(c) && !is_lower(c); });
}

// Kept out of the functions that run for every value, so that those stay small enough to inline.
[[noreturn, gnu::cold, gnu::noinline]] void refuse_value(const char* format, auto... arguments) {
  throw Error(fmt::format(fmt::runtime(format), arguments...));
}

inline void require(bool legal, std::string_view text, std::string_view what) {
  if (!legal) refuse_value("'{}' is not {}", text.substr(0, 80), what);
}

inline Id checked_id(Id id) {
  if (id > limits::instance_number) refuse_value("the instance number {} is too large", id);
  return id;
}

}  // namespace

bool is_keyword(std::string_view name) {
  return name.size() <= limits::keyword_bytes && is_upper_name(name.substr(name.starts_with('!') ? 1 : 0));
}

bool is_enumeration_item(std::string_view item) { return is_upper_name(item); }

bool is_binary(std::string_view digits) {
  const auto is_hex = [](char c) { return hex_value(c) >= 0; };
  return digits == "0" ||
         (digits.size() > 1 && digits[0] <= '3' && std::all_of(digits.begin(), digits.end(), is_hex));
}

bool is_uri(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) {
    return static_cast<unsigned char>(c) >= ' ' && c != '<' && c != '>' && c != 0x7F;
  });
}

bool sort_records(std::span<Token> tokens) {
  const auto length_at = [&](std::size_t at) { return tokens[at + 1].span() + std::size_t{2}; };
  const auto precedes = [&](std::size_t a, std::size_t b) {
    return tokens[a].keyword().name() < tokens[b].keyword().name();
  };
  bool in_order = true;
  for (std::size_t at = 0; at + length_at(at) < tokens.size(); at += length_at(at)) {
    in_order = in_order && !precedes(at + length_at(at), at);
  }
  if (in_order) return true;

  std::vector<std::size_t> starts;
  for (std::size_t at = 0; at < tokens.size(); at += length_at(at)) starts.push_back(at);
  std::stable_sort(starts.begin(), starts.end(), precedes);
  Buffer<Token> sorted;
  for (const std::size_t at : starts) sorted.append(&tokens[at], length_at(at));
  std::copy(sorted.begin(), sorted.end(), tokens.begin());
  return false;
}

Builder& Builder::begin_instance(Id id, Position position) {
  batch_.entries.push_back({checked_id(id), static_cast<std::uint32_t>(batch_.tokens.size()),
                            static_cast<std::uint32_t>(batch_.text.size())});
  if (position.line != 0 || !batch_.positions.empty()) {
    if (batch_.positions.size() + 1 != batch_.size()) batch_.positions.resize(batch_.size() - 1);
    batch_.positions.push_back(position);
  }
  return *this;
}

Builder& Builder::end_instance(bool complex) {
  const std::span tokens(batch_.tokens.begin() + batch_.entries[batch_.size() - 1].first_token,
                         batch_.tokens.end());
  if (tokens.empty()) throw Error("an instance has no type");
  if (complex || tokens[1].span() + 2 < tokens.size()) {
    for (std::size_t at = 0; at < tokens.size(); at += tokens[at + 1].span() + 2) {
      tokens[at] = Token::record(tokens[at].keyword(), true);
    }
    sort_records(tokens);
  }
  on_instance_end();
  return *this;
}

void Builder::abandon_instance() {
  const Batch::Entry entry = batch_.entries[batch_.size() - 1];
  batch_.entries.truncate(batch_.size() - 1);
  batch_.tokens.truncate(entry.first_token);
  batch_.text.truncate(entry.offset);
  if (!batch_.positions.empty()) batch_.positions.pop_back();
  open_.clear();
}

void Builder::abandon_all() {
  batch_.entries.clear();
  batch_.tokens.clear();
  batch_.positions.clear();
  open_.clear();
}

Builder& Builder::begin_record(Keyword type) {
  require(type.is_legal(), type.name(), "a type name");
  return add(Token::record(type, false)).begin_list();
}

Builder& Builder::reference(Id id) { return add(Token::reference(checked_id(id))); }

Builder& Builder::integer(std::int64_t number) { return add_text(Kind::integer, std::to_string(number)); }

Builder& Builder::real(double number) {
  const std::string spelled = format_number(number);
  require(std::isfinite(number), spelled, "a number that Part 21 can hold");
  return add_text(Kind::real, spell_as_real(spelled));
}

Builder& Builder::integer_text(std::string_view digits) {
  require(all_digits(digits.substr(digits.starts_with('-') || digits.starts_with('+') ? 1 : 0)), digits,
          "an integer");
  return add_text(Kind::integer, digits);
}

Builder& Builder::real_text(std::string_view number) {
  if (is_spelled_as_real(number)) return spelled_real(number);
  require(parse_real(number).has_value(), number, "a number");
  return add_text(Kind::real, spell_as_real(number));
}

Builder& Builder::string(std::string_view utf8) {
  const bool plain = std::all_of(utf8.begin(), utf8.end(), is_plain_character);
  return add_text(Kind::string, utf8, plain ? Spelling::plain : Spelling::decoded);
}

Builder& Builder::enumeration(std::string_view item) {
  const std::string upper = to_upper(item);
  require(is_enumeration_item(upper), item, "an enumeration item");
  return add_text(Kind::enumeration, upper);
}

Builder& Builder::binary(std::string_view digits) {
  require(is_binary(digits), digits, "a binary: a digit from 0 to 3, then hexadecimal digits");
  return add_text(Kind::binary, to_upper(digits));
}

Builder& Builder::external(std::string_view name) {
  const std::string_view rest = name.substr(std::min<std::size_t>(name.size(), 1));
  const bool is_constant = (name.starts_with('@') || name.starts_with('#')) && is_upper_name(rest);
  const bool is_resource =
      name.starts_with('<') && rest.ends_with('>') && is_uri(rest.substr(0, rest.size() - 1));
  require(is_constant || is_resource || (name.starts_with('@') && all_digits(rest)), name,
          "an external name");
  return add_text(Kind::external, name);
}

Builder& Builder::begin_list() { return open(Token::list(0, 0)); }

Builder& Builder::end_list() {
  const Open list = close();
  batch_.tokens[list.token] = Token::list(list.count, batch_.tokens.size() - list.token - 1);
  return *this;
}

Builder& Builder::begin_typed(Keyword type) {
  require(type.is_legal(), type.name(), "a type name");
  return open(Token::typed(type, 0));
}

Builder& Builder::end_typed() {
  const Open typed = close();
  Token& token = batch_.tokens[typed.token];
  if (typed.count != 1) throw Error(fmt::format("{} must hold exactly one value", token.keyword().name()));
  token = Token::typed(token.keyword(), batch_.tokens.size() - typed.token - 1);
  return *this;
}

Builder& Builder::copy(Value value, const Renumber& renumber) {
  if (!open_.empty()) ++open_.back().count;
  for (const Token& token : value.tokens()) {
    if (token.is_reference()) {
      batch_.tokens.push_back(renumber ? Token::reference(checked_id(renumber(token.id()))) : token);
    } else if (token.has_text()) {
      batch_.tokens.push_back(store(token.kind(), value.at(&token).text(), token.spelling()));
    } else {
      batch_.tokens.push_back(token);
    }
  }
  return *this;
}

Builder& Builder::copy(Instance instance, const Renumber& renumber, Position position) {
  begin_instance(renumber ? renumber(instance.id()) : instance.id(), position);
  for (const Record record : instance.records()) {
    add(Token::record(record.type, false)).copy(record.arguments, renumber);
  }
  return end_instance(instance.is_complex());
}

Builder& Builder::add(Token token) {
  if (!open_.empty() && ++open_.back().count > limits::list_members) refuse_value("a list is too long");
  batch_.tokens.push_back(token);
  return *this;
}

Builder& Builder::add_text(Kind kind, std::string_view text, Spelling spelling) {
  return add(store(kind, text, spelling));
}

[[gnu::always_inline]] inline Token Builder::store(Kind kind, std::string_view text, Spelling spelling) {
  if (text.size() > limits::token_bytes)
    refuse_value("a value is longer than the limit of {} MiB", limits::token_bytes >> 20);
  if (batch_.text.size() > 2 * limits::instance_bytes)
    refuse_value("an instance is larger than the limit of {} MiB", limits::instance_bytes >> 20);
  const Token token = Token::text(kind, batch_.text.size(), text.size(), spelling);
  batch_.text += text;
  return token;
}

Builder& Builder::open(Token token) {
  if (open_.size() >= limits::nesting) refuse_value("values nest more than {} deep", limits::nesting);
  add(token);
  open_.push_back({static_cast<std::uint32_t>(batch_.tokens.size() - 1), 0});
  return *this;
}

Builder::Open Builder::close() {
  const Open closed = open_.back();
  open_.pop_back();
  return closed;
}

}  // namespace step
