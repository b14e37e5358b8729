#include "base/number.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <random>

#include "base/digits.hpp"
#include "base/radix_sort.hpp"

namespace step {
namespace {

TEST_CASE("a decimal of any length is rounded as the C library rounds it") {
  std::mt19937_64 chance(1);
  for (int turn = 0; turn < 20'000; ++turn) {
    std::string text = std::to_string(chance()).substr(0, 1 + chance() % 18);
    text.insert(1 + chance() % text.size(), ".");
    if (turn % 2 == 0) text.insert(0, "-");
    REQUIRE(parse_real(text) == std::strtod(text.c_str(), nullptr));
  }
  CHECK(std::signbit(parse_real("-0.").value_or(0)));
  for (const char* text : {".", "-.", "1.2.3", "1.-2", "--1.", "1 ."}) CHECK(!parse_real(text));
}

TEST_CASE("whole numbers of every length are written") {
  for (std::uint64_t power = 1; power < UINT64_MAX / 10; power *= 10) {
    for (const std::uint64_t value : {power - 1, power, power + 7, 9 * power}) {
      Bytes text;
      append_decimal(text, value);
      CHECK(text.view() == std::to_string(value));
    }
  }
}

TEST_CASE("any byte but a digit ends a run of digits") {
  for (std::size_t length = 0; length < 20; ++length) {
    for (int byte = 0; byte < 256; ++byte) {
      if (byte >= '0' && byte <= '9') continue;
      const std::string text =
          std::string(length, length % 2 == 0 ? '0' : '9') + static_cast<char>(byte) + "12345678";
      REQUIRE(after_digits(text.data()) - text.data() == length);
    }
  }
}

TEST_CASE("sorting by key is stable, whichever bits differ") {
  std::mt19937_64 chance(2);
  for (const std::uint64_t mask : {0x0ULL, 0x3ULL, 0xFF00ULL, 0x8000000000000001ULL, ~0x0ULL}) {
    for (const std::uint32_t count : {0, 1, 24, 25, 5000}) {
      std::vector<KeyedIndex> items;
      std::vector<std::pair<std::uint64_t, std::uint32_t>> expected;
      for (std::uint32_t i = 0; i < count; ++i) {
        items.push_back({chance() & mask, i});
        expected.emplace_back(items.back().key, i);
      }
      sort_by_key(items);
      std::sort(expected.begin(), expected.end());
      CHECK(std::ranges::equal(items, expected, [](KeyedIndex item, auto pair) {
        return item.key == pair.first && item.index == pair.second;
      }));
    }
  }
}

}  // namespace
}  // namespace step
