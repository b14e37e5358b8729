#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/batch.hpp"

// Product and manufacturing information (PMI): the data behind the dimensions and tolerances of a drawing.

namespace step::product {

enum class PmiCategory { datum, target, tolerance, dimension };

std::string_view name_of(PmiCategory category);

// A number in the unit of its item.
struct PmiNumber {
  double value = 0;
  std::optional<int> decimals;  // how many a drawing shows, where the file says
};
using OptionalPmiNumber = std::optional<PmiNumber>;

// A box of a tolerance frame that names a datum.
struct DatumReference {
  std::string label;                   // "A", or "A-B" for a common datum
  std::vector<std::string> modifiers;  // "maximum_material_requirement"
  std::string text;                    // "B Ⓜ"
};

// A tolerance that holds for any stretch or patch of this size.
struct PerUnit {
  PmiNumber size;
  std::string area;  // "circular", "rectangular", "square"; empty for a length
  OptionalPmiNumber second_size;
};

struct PmiItem {
  struct NamedNumber {
    std::string name;
    PmiNumber number;
  };

  Id id = 0;
  // The instances that state it, `id` among them, in ascending order. Items may share some, such as a datum
  // system. Units, geometry, drawn annotation and the datums that it refers to are left out.
  std::vector<Id> instances;
  std::optional<Id> owner;  // the product
  std::string owner_name;
  PmiCategory category = PmiCategory::datum;
  std::string name;  // "A" for a datum, "A1" for a target, and else the CAD system's label, if any
  std::string kind;  // "position", "surface_profile", "diameter", "linear distance", "point"
  std::string text;  // as a drawing shows it

  // The width of a tolerance zone, the nominal of a dimension, or the diameter of a target.
  OptionalPmiNumber value;
  std::string unit;  // "mm", "in", "deg"
  // Of a tolerance, "maximum_material_requirement"; of a dimension, "theoretical".
  std::vector<std::string> modifiers;
  // The sides of a target, and whatever else a dimension states.
  std::vector<NamedNumber> other_values;
  std::vector<Id> faces;           // in ascending order
  std::vector<Id> other_geometry;  // edges, curves, points
  std::string datum_feature;       // the datum that the same faces establish

  // Dimensions. A file gives deviations or limits; the other pair follows where there is a nominal.
  OptionalPmiNumber lower;
  OptionalPmiNumber upper;
  OptionalPmiNumber lower_limit;
  OptionalPmiNumber upper_limit;
  bool is_given_by_limits = false;
  std::string fit;                   // "H7"
  std::optional<std::size_t> count;  // of the features that have this size, where the file shows it

  // Tolerances.
  std::vector<DatumReference> datums;  // in order of precedence
  std::string zone;                    // its form, in the file's words
  OptionalPmiNumber projected;
  OptionalPmiNumber unequally_disposed;
  OptionalPmiNumber maximum;
  std::optional<PerUnit> per_unit;
  std::string extent;                 // "all around", "all over", "between"
  std::optional<Id> composite_below;  // the upper segment of a composite frame
  std::optional<Id> dimension;        // the size of the same faces, which a drawing puts above the frame
};

}  // namespace step::product
