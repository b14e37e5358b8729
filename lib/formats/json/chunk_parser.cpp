#include "formats/json/chunk_parser.hpp"

#include <simdjson.h>

#include <bit>
#include <cmath>

#include "base/number.hpp"
#include "base/text.hpp"

namespace step::json {
namespace {

namespace ondemand = simdjson::ondemand;

static_assert(Bytes::slack >= simdjson::SIMDJSON_PADDING);

constexpr std::string_view json_blanks = " \t\r\n";
constexpr std::string_view reference_opening = R"({"ref":)";
constexpr std::size_t deepest_quick_value = 64;

// The brace that opens the object in which `text` ends, taking no notice of strings; or npos.
std::size_t enclosing_brace(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t at = text.size(); at-- > 0;) {
    if (text[at] == '}') ++depth;
    if (text[at] == '{' && depth-- == 0) return at;
  }
  return std::string_view::npos;
}

// simdjson has found the strings and the punctuation. It checks a value only when asked to convert it, and
// the digits of a number must be kept, so numbers are checked here.
class ItemMaker {
 public:
  explicit ItemMaker(Tree& tree)
      : tree_(tree), text_(tree.text.data()), size_(tree.text.size()), line_end_(find_line_end(0)) {
    has_escapes_ = tree.text.view().find('\\') != std::string_view::npos;
  }

  [[gnu::always_inline]] bool add(ondemand::value& value, std::string_view key, std::size_t depth) {
    const std::string_view token = value.raw_json_token();
    const char* const start = token.data();
    switch (*start) {
      case '{':
        if (const std::string_view number = reference_at(start); !number.empty())
          return add_reference(key, start, number);
        [[fallthrough]];
      case '[': return depth < deepest_quick_value && add_nested(value, key, start, depth);
      case '"': return add_string(value, key, trimmed(token));
      case 'n': return trimmed(token) == "null" && push(Tree::Type::null, key, {start, start}, start + 3);
      case 't': return trimmed(token) == "true" && push(Tree::Type::truth, key, {start, 4}, start + 3);
      case 'f': return trimmed(token) == "false" && push(Tree::Type::truth, key, {start, 5}, start + 4);
      default: return add_number(key, trimmed(token));
    }
  }

 private:
  // A token reaches up to the next.
  static std::string_view trimmed(std::string_view token) {
    const auto is_blank = [](char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; };
    while (!token.empty() && is_blank(token.back())) token.remove_suffix(1);
    return token;
  }

  // The digits of {"ref":12} as we write it, or nothing. A third of all values are such.
  static std::string_view reference_at(const char* start) {
    if (std::memcmp(start, reference_opening.data(), reference_opening.size()) != 0) return {};
    const char* const digits = start + reference_opening.size();
    const char* const end = after_digits(digits);
    return *end == '}' && *digits != '0' && end - digits <= 20 ? std::string_view(digits, end)
                                                               : std::string_view();
  }

  // The library passes over a value that it is not asked about.
  bool add_reference(std::string_view key, const char* start, std::string_view number) {
    if (!push(Tree::Type::object, key, {start, start}, start)) return false;
    tree_.items.end()[-1].span = 1;
    return push(Tree::Type::integer, {start + 2, 3}, number, number.data() + number.size());
  }

  [[gnu::noinline]] bool add_nested(ondemand::value& value, std::string_view key, const char* start,
                                    std::size_t depth) {
    const std::size_t index = tree_.items.size();
    if (!push(*start == '{' ? Tree::Type::object : Tree::Type::array, key, {start, start}, start))
      return false;
    if (!(*start == '{' ? add_fields(value, depth + 1) : add_members(value, depth + 1))) return false;
    tree_.items[index].span = tree_.items.size() - index - 1;
    return true;
  }

  bool add_members(ondemand::value& value, std::size_t depth) {
    ondemand::array array;
    if (value.get_array().get(array)) return false;
    for (auto result : array) {
      if (result.error() || !add(result.value_unsafe(), {}, depth)) return false;
    }
    return true;
  }

  bool add_fields(ondemand::value& value, std::size_t depth) {
    ondemand::object object;
    if (value.get_object().get(object)) return false;
    for (auto result : object) {
      if (result.error()) return false;
      ondemand::field& field = result.value_unsafe();
      const char* const start = field.key().raw();
      // Only a colon and blanks stand between the key and its value.
      const char* end = field.value().raw_json_token().data() - 2;
      while (*end != '"') --end;
      const std::string_view key(start, end - start);
      if (is_escaped(key) || !add(field.value(), key, depth)) return false;
    }
    return true;
  }

  [[nodiscard]] bool is_escaped(std::string_view spelled) const {
    return has_escapes_ && spelled.find('\\') != std::string_view::npos;
  }

  [[gnu::always_inline]] bool add_string(ondemand::value& value, std::string_view key,
                                         std::string_view token) {
    const char* const end = &token.back();
    const std::string_view spelled(token.data() + 1, token.size() - 2);
    std::string_view text;
    if (!is_escaped(spelled))
      return !value.get_raw_json_string().error() && push(Tree::Type::string, key, spelled, end);
    if (value.get_string().get(text)) return false;
    // The library is past this string, and its text is shorter than its spelling.
    char* const place = text_ + (spelled.data() - text_);
    return push(Tree::Type::string, key, {place, text.size()}, end) && text.copy(place, text.size()) > 0;
  }

  bool add_number(std::string_view key, std::string_view token) {
    const char* const digits = token.data() + (token.starts_with('-') ? 1 : 0);
    const char* const point = after_digits(digits);
    if (point == digits || (*digits == '0' && point > digits + 1)) return false;
    const char* at = *point == '.' && is_digit(point[1]) ? after_digits(point + 1) : point;
    // The careful parser refuses what no double can hold.
    constexpr int safe_digits = 99;
    bool may_overflow = point - digits > safe_digits;
    const char* const mantissa_end = at;
    if (*at == 'e' || *at == 'E') {
      const char* exponent = at + (at[1] == '-' || at[1] == '+' ? 2 : 1);
      at = after_digits(exponent);
      if (at == exponent) return false;
      while (*exponent == '0') ++exponent;
      may_overflow = may_overflow || at - exponent > 2;
    }
    if (at != token.data() + token.size()) return false;
    if (may_overflow && !std::isfinite(parse_real(token).value_or(HUGE_VAL))) return false;
    if (!push(at == point ? Tree::Type::integer : Tree::Type::real, key, token, at)) return false;
    tree_.items.end()[-1].is_plain_decimal = at != point && at == mantissa_end;
    return true;
  }

  // `last_read` is the byte at which the careful parser would know the value.
  [[gnu::always_inline]] bool push(Tree::Type type, std::string_view key, std::string_view text,
                                   const char* last_read) {
    const std::size_t place = last_read - text_;
    while (line_end_ < place) {
      ++line_;
      line_start_ = line_end_ + 1;
      line_end_ = find_line_end(line_start_);
    }
    const char* const start = key.empty() ? text.data() : key.data();
    const std::size_t gap = text.data() - start - key.size();
    // Filled in place: a copy would wait for these narrow stores.
    Tree::Item& item = *tree_.items.room(1);
    item.offset = start - text_;
    item.key_length = key.size();
    item.length = text.size();
    item.span = 0;
    item.line = line_;
    item.column = place - line_start_ + 1;
    item.type = type;
    item.is_plain_decimal = false;
    item.gap = gap;
    tree_.items.extend_to(&item + 1);
    return gap <= UINT16_MAX;
  }

  [[nodiscard]] std::size_t find_line_end(std::size_t from) const {
    return std::string_view(text_, size_).find('\n', from);
  }

  Tree& tree_;
  char* text_;
  std::size_t size_;
  std::size_t line_end_;
  std::size_t line_start_ = 0;
  std::uint32_t line_ = 1;
  bool has_escapes_;
};

// The comma that leads the chunk becomes a bracket, which makes an array of it.
bool parse_members(ondemand::parser& parser, Tree& tree) {
  const std::size_t comma = tree.text.view().find_first_not_of(json_blanks);
  if (tree.text[comma] != ',') return false;
  tree.text[comma] = '[';
  tree.text += ']';
  std::memset(tree.text.end(), ' ', Bytes::slack);
  ondemand::document document;
  ondemand::array array;
  if (parser.iterate(tree.text.data(), tree.text.size(), tree.text.size() + Bytes::slack).get(document) ||
      document.get_array().get(array))
    return false;
  ItemMaker maker(tree);
  for (auto result : array) {
    if (result.error() || !maker.add(result.value_unsafe(), {}, 0)) return false;
  }
  // Otherwise a bracket of the file has ended the array, and more follows.
  return document.current_location().error() == simdjson::OUT_OF_BOUNDS;
}

bool parse_lines(ondemand::parser& parser, Tree& tree) {
  std::memset(tree.text.end(), ' ', Bytes::slack);
  ondemand::document_stream stream;
  // The parser allocates anew whenever this changes.
  const std::size_t capacity = std::bit_ceil(tree.text.size() + Bytes::slack);
  if (parser.iterate_many(tree.text.data(), tree.text.size(), capacity).get(stream)) return false;
  ItemMaker maker(tree);
  for (auto line = stream.begin(); line != stream.end(); ++line) {
    ondemand::document_reference document;
    ondemand::value value;
    if ((*line).get(document) || document.get_value().get(value) ||
        !value.raw_json_token().starts_with('{') || !maker.add(value, {}, 0))
      return false;
  }
  return !tree.items.empty() && stream.truncated_bytes() == 0;
}

}  // namespace

// Of the objects that follow another directly, only instances have the key "id". That holds in any layout and
// for any order of keys.
std::size_t chunk_length(std::string_view text) {
  constexpr std::string_view key = "\"id\"";
  constexpr int most_tries = 16;
  for (int tries = 0; tries < most_tries; ++tries) {
    const std::size_t found = text.rfind(key);
    const std::size_t brace =
        found == std::string_view::npos ? found : enclosing_brace(text.substr(0, found));
    if (brace == std::string_view::npos) break;
    text = text.substr(0, brace);
    const std::size_t last = text.find_last_not_of(", \t\r\n");
    if (last != std::string_view::npos && text[last] == '}') return last + 1;
  }
  return 0;
}

struct ChunkParser::Library {
  ondemand::parser parser;
};

ChunkParser::ChunkParser() : library_(std::make_unique<Library>()) {}
ChunkParser::~ChunkParser() = default;

bool ChunkParser::parse(Tree& tree, bool has_commas) {
  tree.items.clear();
  return has_commas ? parse_members(library_->parser, tree) : parse_lines(library_->parser, tree);
}

}  // namespace step::json
