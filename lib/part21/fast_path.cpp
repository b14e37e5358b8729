#include "part21/fast_path.hpp"

#include <bit>

#include "base/digits.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "model/builder.hpp"
#include "model/escapes.hpp"
#include "part21/byte_masks.hpp"
#include "part21/lexer.hpp"
#include "part21/number_lists.hpp"

namespace step::part21 {

// Each function takes the place to read from and returns the place after what it read, or null to give up.
// The zeros after the text match nothing, so none of them checks for the end.
class FastPath::Scanner {
 public:
  Scanner(FastPath& owner, std::string_view text, Token* tokens, std::uint32_t skim_from)
      : owner_(owner),
        text_(text),
        out_(tokens),
        long_list_(std::min<std::uint32_t>(skim_from, limits::list_members)) {}

  [[nodiscard]] Token* tokens_end() const { return out_; }

  [[gnu::always_inline]] const char* skip_space(const char* p) const {
    for (;; ++p) {
      if (*p == ' ' || *p == '\n' || *p == '\r' || *p == '\t') continue;
      if (*p != '/' || p[1] != '*') return p;
      const std::size_t end = find_comment_end(text_, p + 2 - text_.data());
      if (end == std::string_view::npos) return p;
      p = text_.data() + end - 1;
    }
  }

  [[gnu::always_inline]] const char* instance(const char* p, Id& id) {
    if (*p != '#' || !(p = number_of_instance(p + 1, id)) || id == 0) return nullptr;
    if (!(p = expect(p, '='))) return nullptr;
    if (*p < 'A') p = skip_space(p);
    const bool is_complex = *p == '(';
    if (is_complex) p = skip_space(p + 1);
    for (Keyword previous;;) {
      Keyword type;
      if (!(p = keyword(p, type)) || (is_complex && type.name() < previous.name())) return nullptr;
      *out_++ = Token::record(type, is_complex);
      if (!(p = arguments(p))) return nullptr;
      if (!is_complex) return expect(p, ';');
      p = skip_space(p);
      if (*p == ')') return expect(p + 1, ';');
      previous = type;
    }
  }

 private:
  struct Open {
    Token* token;
    std::uint32_t outer_count;
    Keyword type;  // empty for a list
  };

  [[gnu::always_inline]] const char* expect(const char* p, char c) const {
    if (*p == c) return p + 1;
    p = skip_space(p);
    return *p == c ? p + 1 : nullptr;
  }

  [[gnu::always_inline]] static const char* number_of_instance(const char* p, Id& id) {
    const unsigned count = __builtin_ctz(~Block(p).within('0', '9'));
    if (count - 1 < 8) {
      id = parse_eight_digits(p, count);
    } else if (count > 8 && count < Block::size) {
      id = parse_eight_digits(p, count - 8) * 100'000'000 + parse_eight_digits(p + count - 8, 8);
    } else {
      return nullptr;
    }
    return p + count;
  }

  // A name and its opening bracket.
  [[gnu::always_inline]] const char* keyword(const char* p, Keyword& type) {
    const char* const end = skip_within(p, '0', '_');
    const std::size_t length = end - p;
    if (length - 1 >= limits::keyword_bytes - 1) return nullptr;
    const std::uint64_t head = load_word(p) << (length < 8 ? 64 - 8 * length : 0);
    const std::uint64_t tail = length < 8 ? 0 : load_word(end - 8);
    const std::uint64_t hash = (head + length + std::rotl(tail, 29)) * 0x9E3779B97F4A7C15;
    // Two ways, so that two frequent names with one hash do not keep evicting each other.
    CachedKeyword* cached = &owner_.keywords_[hash >> 54 << 1];
    if (!matches(*cached, p, length) && !matches(*++cached, p, length)) {
      if (!learn(--cached, {p, length})) return nullptr;
    }
    type = cached->keyword;
    return expect(end, '(');
  }

  [[gnu::always_inline]] static bool matches(const CachedKeyword& cached, const char* p, std::size_t length) {
    if (cached.length != length) return false;
    if (length > 2 * Block::size) return std::memcmp(cached.name, p, length) == 0;
    const std::uint64_t same = Block(p).equal(Block(cached.name)) |
                               Block(p + Block::size).equal(Block(cached.name + Block::size)) << Block::size;
    return static_cast<unsigned>(__builtin_ctzll(~same)) >= length;
  }

  [[gnu::noinline]] static bool learn(CachedKeyword* pair, std::string_view name) {
    if (!is_keyword(name)) return false;
    const Keyword keyword(name);
    pair[1] = pair[0];
    pair[0] = {keyword.name().data(), static_cast<std::uint32_t>(name.size()), keyword};
    return true;
  }

  // From after the opening bracket to after the closing one.
  [[gnu::always_inline]] const char* arguments(const char* p) {
    std::array<Open, 16> stack;
    Open* top = stack.data();
    *top = {out_++, 0, {}};
    std::uint32_t count = 0;
    for (;;) {
      if (*p == '#') {
        Id id = 0;
        if (!(p = number_of_instance(p + 1, id))) return nullptr;
        *out_++ = Token::reference(id);
      } else if (is_digit(*p) || *p == '-') {
        if (!(p = number(p))) return nullptr;
      } else if (*p == '\'') {
        if (!(p = string(p + 1))) return nullptr;
      } else if (*p == '(' || *p >= 'A') {
        Keyword type;
        if (!(p = *p == '(' ? p + 1 : keyword(p, type)) || top == &stack.back()) return nullptr;
        *++top = {out_++, std::exchange(count, 0), type};
        continue;
      } else if (*p == '$' || *p == '*') {
        *out_++ = Token::make(*p++ == '$' ? Kind::unset : Kind::derived);
      } else if (*p == '.') {
        if (!(p = enumeration(p + 1))) return nullptr;
      } else if (*p == ')' && count == 0) {
        --count;  // an empty list: nothing to count below
      } else {
        const char* const next = skip_space(p);
        if (next == std::exchange(p, next)) return nullptr;
        continue;
      }
      for (++count; *p != ',';) {
        if (*p != ')') {
          const char* const next = skip_space(p);
          if (next == std::exchange(p, next)) return nullptr;
          continue;
        }
        ++p;
        const std::size_t span = out_ - top->token - 1;
        if (top->type && count != 1) return nullptr;
        *top->token = top->type ? Token::typed(top->type, span) : Token::list(count, span);
        if (top == stack.data()) return p;
        count = top--->outer_count + 1;
      }
      ++p;
      if (count >= long_list_) [[unlikely]] {
        if (count >= limits::list_members) return nullptr;
        if (*p != '#' && top != stack.data() && !top->type) p = skip_numeric_members(p);
      }
    }
  }

  [[gnu::always_inline]] const char* add_text(Kind kind, const char* begin, const char* end,
                                              Spelling spelling = Spelling::plain) {
    *out_++ = Token::text(kind, begin - text_.data(), end - begin, spelling);
    return end;
  }

  [[gnu::always_inline]] const char* number(const char* const begin) {
    // One mask covers the whole of any number that a double can tell from its neighbours.
    constexpr unsigned reach = 2 * Block::size;
    const std::uint64_t others = ~std::uint64_t{Block(begin).within('0', '9') |
                                                Block(begin + Block::size).within('0', '9') << Block::size};
    const auto end_of_digits = [&](unsigned from) -> unsigned {
      return from + __builtin_ctzll(others >> from);
    };
    const unsigned first = *begin == '-' ? 1 : 0;
    unsigned end = end_of_digits(first);
    if (end == first || end >= reach) return nullptr;
    if (begin[end] != '.') return add_text(Kind::integer, begin, begin + end);
    end = end_of_digits(end + 1);
    if (begin[end] == 'E') {
      const unsigned exponent = end + (begin[end + 1] == '-' || begin[end + 1] == '+' ? 2 : 1);
      end = end_of_digits(exponent);
      if (end == exponent) return nullptr;
    }
    return end < reach ? add_text(Kind::real, begin, begin + end) : nullptr;
  }

  [[gnu::always_inline]] const char* enumeration(const char* const begin) {
    const char* p = begin;
    for (unsigned run = Block::size; run == Block::size; p += run) {
      const Block block(p);
      run = __builtin_ctz(~(block.within('A', 'Z') | block.within('0', '9') | block.equal('_')));
    }
    if (*p != '.' || *begin < 'A' || static_cast<std::size_t>(p - begin) >= limits::keyword_bytes)
      return nullptr;
    return add_text(Kind::enumeration, begin, p) + 1;
  }

  [[gnu::always_inline]] static const char* skip_plain(const char* p) {
    for (;; p += Block::size) {
      const Block block(p);
      const std::uint32_t plain =
          block.within(' ', '~') & ~(block.equal('\'') | block.equal('"') | block.equal('\\'));
      if (plain != Block::all) return p + __builtin_ctz(~plain);
    }
  }

  [[gnu::always_inline]] const char* string(const char* const begin) {
    const char* end = skip_plain(begin);
    const bool is_plain = *end == '\'' && end[1] != '\'';
    if (!is_plain && !(end = end_of_escaped_string(owner_, begin, end))) return nullptr;
    if (static_cast<std::size_t>(end - begin) > limits::token_bytes) return nullptr;
    return add_text(Kind::string, begin, end, is_plain ? Spelling::plain : Spelling::part21) + 1;
  }

  [[gnu::noinline]] static const char* end_of_escaped_string(FastPath& owner, const char* begin,
                                                             const char* p) {
    bool needs_decoding = false;
    for (; *p != '\'' || p[1] == '\''; p = skip_plain(p + (*p == '\'' ? 2 : 1))) {
      const auto byte = static_cast<unsigned char>(*p);
      if (byte < ' ' || byte == 0x7F || (byte > 0x7F && !owner.raw_text_is_clean_)) return nullptr;
      if (byte == '\\' && p[1] == 'S' && p[2] == '\\' && p[3] == '\'') return nullptr;
      needs_decoding = needs_decoding || byte == '\\' || byte > 0x7F;
    }
    if (!needs_decoding) return p;
    owner.decoded_.clear();
    return decode_string({begin, p}, owner.decoded_) == StringFaults() ? p : nullptr;
  }

  FastPath& owner_;
  std::string_view text_;
  Token* out_;
  std::uint32_t long_list_;
};

std::size_t FastPath::parse(std::string_view text, std::size_t offset, Batch& batch,
                            std::uint32_t skim_from) {
  Scanner scanner(*this, text, batch.tokens.room(std::min(text.size() - offset + 1, most_tokens_)),
                  skim_from);
  const char* p = scanner.skip_space(text.data() + offset);
  for (;;) {
    Id id = 0;
    const char* const end = scanner.instance(p, id);
    if (!end) return p - text.data();
    batch.entries.push_back(
        {id, static_cast<std::uint32_t>(batch.tokens.size()), static_cast<std::uint32_t>(p - text.data())});
    batch.tokens.extend_to(scanner.tokens_end());
    p = scanner.skip_space(end);
  }
}

}  // namespace step::part21
