#include "base/text.hpp"

#include <doctest/doctest.h>

#include "base/diagnostic.hpp"
#include "base/utf8.hpp"

using namespace step;

TEST_CASE("near names come nearest first and ignore case") {
  const std::vector<std::string_view> names{"product", "products", "direction"};
  CHECK(near_names("PRODCT", names) == std::vector<std::string>{"product", "products"});
  CHECK(did_you_mean("circle", names).empty());
  CHECK(did_you_mean("huors", std::vector<std::string_view>{"hours"}) == "did you mean hours?");
}

TEST_CASE("every character survives a trip through UTF-8") {
  for (const char32_t character : {0x41U, 0x7FFU, 0x800U, 0xFFFFU, 0x10000U, 0x10FFFFU}) {
    std::string bytes;
    append_utf8(bytes, character);
    CHECK(utf8_sequence_length(bytes) == bytes.size());
    std::string_view rest = bytes;
    CHECK(static_cast<unsigned>(take_character(rest)) == static_cast<unsigned>(character));
  }
}

TEST_CASE("overlong forms and surrogates are not UTF-8") {
  CHECK(find_invalid_utf8("a\xC0\x80") == 1);
  CHECK(find_invalid_utf8("\xED\xA0\x80") == 0);
  CHECK(find_invalid_utf8("Träger") == std::string_view::npos);
}

TEST_CASE("printable text has no control characters") {
  CHECK(printable("a\x1B[2J\n\xC2\x9B\xE9é") == "a\\x1B[2J\\n\\x9B\\xE9é");
}

TEST_CASE("a diagnostic shows a window of a long line") {
  const std::string text = "first\n" + std::string(500, 'a') + "X" + std::string(500, 'b');
  const Diagnostic diagnostic = diagnose("f", text, text.find('X'), "bad");
  CHECK(diagnostic.position == Position{2, 501});
  CHECK(diagnostic.excerpt.size() < 130);
  CHECK(diagnostic.excerpt[diagnostic.caret] == 'X');
}
