#include <doctest/doctest.h>

#include "formats/part28/lexical.hpp"
#include "formats/part28/write/pending_text.hpp"

using namespace step;

TEST_CASE("a binary of any length keeps its bits in whole bytes") {
  CHECK(part28::to_hex_binary("15").value().digits == "A0");
  CHECK(part28::to_hex_binary("15").value().extra_bits == 5);
  for (const char* digits : {"0", "0F", "31", "0FF", "23F", "17AB", "0ABC", "30000", "1000F"}) {
    CHECK(part28::from_hex_binary(part28::to_hex_binary(digits).value()) == digits);
  }
  CHECK_FALSE(part28::to_hex_binary("3F"));
  CHECK_FALSE(part28::from_hex_binary({"", 1}));
  CHECK_FALSE(part28::from_hex_binary({"0G", 0}));
}

TEST_CASE("only a time that exists is an xs:dateTime") {
  for (const char* text : {"2024-02-29T23:59:59", "2024-05-01T10:00:00.25Z", "2024-05-01T10:00:00-05:30"}) {
    CHECK(part28::is_date_time(text));
  }
  for (const char* text : {"", "2023-02-29T00:00:00", "2024-5-1T10:00:00", "2024-05-01T10:00",
                           "2024-05-01T10:00:00+2", "2024-05-01T25:00:00", "2024-05-01T10:00:00+15:00"}) {
    CHECK_FALSE(part28::is_date_time(text));
  }
}

TEST_CASE("drafts come out the same from memory and from the temporary file") {
  const auto written = [](std::size_t memory_limit) {
    constexpr Id far = Id{1} << 60;
    StringOutput output;
    part28::PendingQueue queue(output, nullptr, part28::ElementNames(part28::Configuration::default_binding),
                               memory_limit);
    for (const Id target : {Id{1}, far, Id{3}, Id{99}}) {
      part28::PendingText pending;
      pending.text += "[/>]";
      pending.holes.push_back({1, target});
      queue.define(target == far ? 3 : 1, part28::complex_element);
      queue.add(pending);
    }
    const std::size_t early = output.text.size();
    queue.define(far, part28::complex_element);
    queue.finish();
    return output.text.insert(early, "|");
  };
  const std::string expected =
      R"([<exp:complexEntity ref="i1" xsi:nil="true"/>]|)"
      R"([<exp:complexEntity ref="i1152921504606846976" xsi:nil="true"/>])"
      R"([<exp:complexEntity ref="i3" xsi:nil="true"/>][<x:raw-instance ref="i99" xsi:nil="true"/>])";
  for (const std::size_t memory_limit : {0, 30, 1000}) CHECK(written(memory_limit) == expected);
}
