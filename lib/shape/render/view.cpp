#include "shape/render/view.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "base/number.hpp"
#include "base/text.hpp"

namespace step::shape {

Viewpoint Viewpoint::parse(std::string_view text) {
  constexpr std::pair<std::string_view, Viewpoint> named[] = {{"iso", {45, 35.264389682754654}},
                                                              {"front", {0, 0}},
                                                              {"right", {90, 0}},
                                                              {"back", {180, 0}},
                                                              {"left", {-90, 0}},
                                                              {"top", {0, 90}},
                                                              {"bottom", {0, -90}}};
  for (const auto& [name, viewpoint] : named)
    if (equal_ignoring_case(text, name)) return viewpoint;
  const std::size_t comma = text.find(',');
  if (comma != std::string_view::npos) {
    const double turn = parse_real(trim(text.substr(0, comma))).value_or(NAN);
    const double height = parse_real(trim(text.substr(comma + 1))).value_or(NAN);
    if (std::abs(turn) <= 360 && std::abs(height) <= 90) return {turn, height};
  }
  throw Error(fmt::format("--view: '{}' is not a view", text),
              "give iso, front, back, left, right, top or bottom, or degrees to the right and up (at most "
              "90), such as 30,20");
}

Transform Viewpoint::facing(UpAxis up) const {
  // Exact at right angles, so that a face seen edge-on has no side.
  const auto sine = [](double degrees) {
    const double value = std::sin(degrees * std::numbers::pi / 180);
    return std::abs(value) < 1e-12 ? 0 : value;
  };
  const double right = sine(turn), front = sine(turn + 90), above = sine(height), level = sine(height + 90);
  const Transform turned{{front, 0, -right, 0, 1, 0, right, 0, front}};
  const Transform tilted{{1, 0, 0, 0, level, -above, 0, above, level}};
  return tilted * turned * upright(up);
}

PictureSize PictureSize::parse(std::string_view text) {
  constexpr int smallest = 16, largest = 8192;
  const auto pixels = [&](std::string_view number) {
    const std::int64_t count = parse_integer(number).value_or(0);
    if (count < smallest || count > largest)
      throw Error(
          fmt::format("--size: '{}' is not a size", text),
          fmt::format("give pixels from {} to {}, such as 800x600, or 256 for a square", smallest, largest));
    return static_cast<int>(count);
  };
  const std::size_t by = text.find_first_of("xX");
  return {pixels(text.substr(0, by)), pixels(by == std::string_view::npos ? text : text.substr(by + 1))};
}

}  // namespace step::shape
