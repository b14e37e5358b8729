#pragma once

#include <string>
#include <vector>

#include "model/batch.hpp"
#include "product/transform.hpp"

// How the review says numbers, places, motions and lists. Lengths are in millimetres.

namespace step::diff {

using product::Vector;

// What no drawing would show. Exporters that write six decimals are this far from those that write all.
constexpr double least_length = 1e-4;
constexpr double least_degrees = 1e-3;

// Whether two numbers differ only in the digits that a conversion of units disturbs.
bool differ_by_noise(double a, double b);

Vector plus(const Vector& a, const Vector& b);
Vector minus(const Vector& a, const Vector& b);
Vector times(const Vector& vector, double factor);
double distance(const Vector& a, const Vector& b);

// To four decimals at most.
std::string rounded(double number);
// "(1, 2.5, 0)"
std::string point_text(const Vector& point);
// "moved 2.5 mm along -x", "moved 5 mm by (3, 4, 0)"
std::string shift_text(const Vector& shift);
// "moved 2.5 mm along x and turned 90° about z"; empty where nothing moves by more than `slack`.
std::string motion_text(const product::Transform& before, const product::Transform& after, double slack);

// "a, b and c", and of more than a few "a, b, c, d and 7 more".
std::string listed(std::vector<std::string> names);
// Of two long texts, the stretch where they first differ.
std::array<std::string, 2> around_difference(std::array<std::string, 2> texts);
// With "..." for what is cut off.
std::string shortened(std::string_view text, std::size_t bytes);
// "cartesian point"; the names of IFC have no word breaks, and stay as they are.
std::string type_in_words(Instance instance);

}  // namespace step::diff
