#include "diff/review/wording.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/text.hpp"

namespace step::diff {
namespace {

// "x" or "-z"; empty for a vector along no axis.
std::string axis_name(const Vector& vector, double slack) {
  const auto counts = [&](double part) { return std::abs(part) > slack; };
  if (std::count_if(vector.begin(), vector.end(), counts) != 1) return {};
  const auto axis = std::find_if(vector.begin(), vector.end(), counts) - vector.begin();
  return fmt::format("{}{}", vector[axis] < 0 ? "-" : "", "xyz"[axis]);
}

std::size_t start_of_character(std::string_view text, std::size_t offset) {
  while (offset > 0 && offset < text.size() && (text[offset] & 0xC0) == 0x80) --offset;
  return offset;
}

// The matrix plus its transpose, less twice the cosine, has the axis in each column, even for a half turn.
Vector axis_of_turn(const product::Transform& turn) {
  const auto& r = turn.rotation;
  const Vector skew = {r[7] - r[5], r[2] - r[6], r[3] - r[1]};
  Vector axis = skew;
  if (turn.degrees() > 90) {
    const std::size_t i = r[0] >= r[4] && r[0] >= r[8] ? 0 : r[4] >= r[8] ? 1 : 2;
    for (std::size_t k = 0; k < 3; ++k) axis[k] = r[3 * i + k] + r[3 * k + i];
    axis[i] -= r[0] + r[4] + r[8] - 1;
    if (turn.degrees() < 180 - least_degrees && product::dot(axis, skew) < 0) axis = times(axis, -1);
  }
  return times(axis, 1 / distance(axis, {}));
}

}  // namespace

bool differ_by_noise(double a, double b) {
  return std::abs(a - b) <= 1e-9 * std::min(std::abs(a), std::abs(b));
}

Vector plus(const Vector& a, const Vector& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }
Vector minus(const Vector& a, const Vector& b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }
Vector times(const Vector& vector, double factor) {
  return {vector[0] * factor, vector[1] * factor, vector[2] * factor};
}
double distance(const Vector& a, const Vector& b) {
  return std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

std::string rounded(double number) {
  if (!(std::abs(number) < 1e15)) return format_number(number);
  std::string text = fmt::format("{:.4f}", number);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

std::string point_text(const Vector& point) {
  return fmt::format("({}, {}, {})", rounded(point[0]), rounded(point[1]), rounded(point[2]));
}

std::string shift_text(const Vector& shift) {
  const std::string axis = axis_name(shift, least_length / 2);
  return fmt::format("moved {} mm {}", rounded(distance(shift, {})),
                     axis.empty() ? "by " + point_text(shift) : "along " + axis);
}

std::string motion_text(const product::Transform& before, const product::Transform& after, double slack) {
  std::vector<std::string> parts;
  if (distance(before.position, after.position) > slack)
    parts.push_back(shift_text(minus(after.position, before.position)));
  product::Transform turn = after * before.inverse();
  const double scale = std::cbrt(turn.determinant());
  for (double& entry : turn.rotation) entry /= scale;
  if (scale < 0) {
    // A plain mirror image is a half turn about the normal of the mirror, and a change of sign.
    const std::string normal =
        turn.degrees() > 180 - least_degrees ? axis_name(axis_of_turn(turn), least_length) : "";
    parts.push_back(normal.empty() ? "was mirrored" : "was mirrored in " + normal);
  } else if (turn.degrees() > least_degrees) {
    const Vector axis = axis_of_turn(turn);
    const std::string name = axis_name(axis, least_length);
    parts.push_back(
        fmt::format("turned {}° about {}", rounded(turn.degrees()), name.empty() ? point_text(axis) : name));
  }
  if (std::abs(std::abs(scale) - 1) > least_length)
    parts.push_back("was scaled by " + rounded(std::abs(scale)));
  return listed(std::move(parts));
}

std::string listed(std::vector<std::string> names) {
  constexpr std::size_t most = 5;
  if (const std::size_t count = names.size(); count > most) {
    names.resize(most - 1);
    names.push_back(fmt::format("{} more", count - names.size()));
  }
  if (names.size() < 2) return join(names, "");
  return join(std::span(names).first(names.size() - 1), ", ") + " and " + names.back();
}

std::array<std::string, 2> around_difference(std::array<std::string, 2> texts) {
  constexpr std::size_t longest = 70;
  constexpr std::size_t context = 20;
  const auto& [a, b] = texts;
  if (std::max(a.size(), b.size()) <= longest) return texts;
  const auto head =
      static_cast<std::size_t>(std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin());
  const auto tail =
      static_cast<std::size_t>(std::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend()).first - a.rbegin());
  const std::size_t cut_tail =
      std::max(context, std::min(tail, std::min(a.size(), b.size()) - head)) - context;
  for (std::string& text : texts) {
    const std::size_t start = start_of_character(text, std::max(head, context) - context);
    text = (start > 0 ? "..." : "") +
           shortened(std::string_view(text).substr(start), std::min(longest, text.size() - cut_tail - start));
  }
  return texts;
}

std::string shortened(std::string_view text, std::size_t bytes) {
  return text.size() <= bytes ? std::string(text)
                              : std::string(text.substr(0, start_of_character(text, bytes))) + "...";
}

std::string type_in_words(Instance instance) {
  // Of the parts of a complex instance, the longest name is as a rule the most special.
  std::string_view name;
  for (const Record record : instance.records())
    if (record.type.name().size() > name.size() &&
        (!instance.is_complex() || !record.type.name().ends_with("REPRESENTATION_ITEM")))
      name = record.type.name();
  if (name.starts_with("IFC")) return std::string(name);
  std::string words = to_lower(name);
  std::replace(words.begin(), words.end(), '_', ' ');
  return words;
}

}  // namespace step::diff
