#include "formats/table/number_format.hpp"

#include <fmt/format.h>

#include <chrono>
#include <cmath>

#include "base/text.hpp"

namespace step {
namespace {

// Without its quoted words, colours and locales, and in lower case.
std::string placeholders_of(std::string_view code) {
  std::string bare;
  char closing = 0;
  for (std::size_t i = 0; i < code.size() && (closing != 0 || code[i] != ';'); ++i) {
    if (closing != 0) {
      if (code[i] == closing) closing = 0;
    } else if (code[i] == '"' || code[i] == '[') {
      closing = code[i] == '"' ? '"' : ']';
    } else if (code[i] == '\\') {
      ++i;
    } else {
      bare += to_lower(code[i]);
    }
  }
  return bare == "general" ? "" : bare;
}

}  // namespace

std::string_view built_in_number_format(unsigned id) {
  if (id == 9 || id == 10) return "0%";
  if (id >= 14 && id <= 17) return "yyyy-mm-dd";
  if (id >= 18 && id <= 21) return "hh:mm:ss";
  return id == 22 ? "yyyy-mm-dd hh:mm" : "";
}

std::string shown_by_format(double number, std::string_view code, bool counts_from_1904) {
  using namespace std::chrono;
  constexpr double last_day = 2958465;  // the end of 9999
  constexpr long long seconds_a_day = 86400;
  const std::string bare = placeholders_of(code);
  if (bare.ends_with('%')) return fmt::format("{:.15g}%", number * 100);
  if (code.size() > 1 && code.find_first_not_of('0') == std::string::npos && number >= 0 &&
      number == std::floor(number))
    return fmt::format("{:0{}.0f}", number, code.size());
  const bool has_day = bare.find_first_of("yd") != std::string::npos;
  const bool has_time = bare.find_first_of("hs") != std::string::npos;
  if ((!has_day && !has_time) || number < 0 || number > last_day) return {};
  const long long total = std::llround(number * seconds_a_day);
  const year_month_day day(sys_days(counts_from_1904 ? 1904y / January / 1 : 1899y / December / 30) +
                           days(total / seconds_a_day));
  const std::string date =
      fmt::format("{:04}-{:02}-{:02}", int{day.year()}, unsigned{day.month()}, unsigned{day.day()});
  const std::string time =
      fmt::format("{:02}:{:02}:{:02}", total % seconds_a_day / 3600, total / 60 % 60, total % 60);
  return has_day && has_time ? date + 'T' + time : has_day ? date : time;
}

}  // namespace step
