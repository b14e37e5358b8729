#include "shape/measure/check.hpp"

#include <fmt/format.h>

#include "shape/measure/densities.hpp"

namespace step::shape {
namespace {

// Exporters join the words with blanks or with underscores.
std::string plain_words(std::string_view name) {
  std::string words = to_lower(trim(name));
  std::ranges::replace(words, '_', ' ');
  return words;
}

std::vector<double> stated_numbers(const product::PropertyValue& value) {
  if (const double* number = std::get_if<double>(&value.content)) return {*number};
  std::vector<double> numbers;
  if (const auto* members = std::get_if<std::vector<product::PropertyValue>>(&value.content))
    for (const product::PropertyValue& member : *members) append(numbers, stated_numbers(member));
  return numbers;
}

struct StatedKind {
  std::string_view item;
  std::string_view kind;
  int power;  // of length
};
constexpr StatedKind stated_kinds[] = {
    {"volume measure", "volume", 3},        {"surface area measure", "area", 2},
    {"wetted area measure", "area", 2},     {"independent surface area measure", "surface area", 2},
    {"centre point", "centroid", 1},        {"center point", "centroid", 1},
    {"bounding box corner point", "box", 1}};

class StatedChecker {
 public:
  StatedChecker(const ShapeAssembly& assembly, const Measurement& measurement, double tolerance)
      : assembly_(assembly), measurement_(measurement), data_(assembly.data()), tolerance_(tolerance) {
    for (std::size_t i = 0; i < assembly.products().size(); ++i) {
      subjects_.try_emplace(assembly.products()[i].view.id(), i, nullptr);
      for (const ComponentUse& use : assembly.products()[i].components)
        subjects_.try_emplace(use.component->usage.id(), i, &use);
    }
  }

  std::vector<StatedMeasure> run() {
    for (const product::PropertyRow& row : measurement_.properties) {
      if (plain_words(row.property) != "geometric validation property") continue;
      const auto* kind = std::ranges::find(stated_kinds, plain_words(row.reading.item), &StatedKind::item);
      if (kind != std::end(stated_kinds)) check(row, *kind);
    }
    return std::move(found_);
  }

 private:
  // In millimetres; a box has its lowest corner first. Empty while its second corner is still to come.
  std::vector<double> read(const product::PropertyRow& row, const StatedKind& kind) {
    std::vector<double> numbers = stated_numbers(row.reading.value);
    const std::string unit = kind.power == 1 ? "m" : fmt::format("m^{}", kind.power);
    if (numbers.size() != (kind.power == 1 ? 3U : 1U) || row.reading.unit != unit) {
      data_.warn(data_.model().find(row.holder),
                 fmt::format("#{} is no {} in a known unit, and is not checked", row.holder, kind.kind),
                 "validation properties that cannot be read");
      return {};
    }
    for (double& number : numbers) number *= std::pow(1000, kind.power);
    if (kind.kind != "box") return numbers;
    const auto [entry, is_first] = corners_.try_emplace(row.id, numbers);
    if (is_first) return {};
    append(numbers, entry->second);
    corners_.erase(entry);
    for (std::size_t axis = 0; axis < 3; ++axis)
      if (numbers[axis] > numbers[axis + 3]) std::swap(numbers[axis], numbers[axis + 3]);
    return numbers;
  }

  // Nothing unless the feature consists of bodies.
  std::optional<ShapeTotals> totals_of_feature(const ShapedProduct& product, StatedMeasure& stated,
                                               Instance feature) {
    const std::vector<Id> items = items_of_feature(data_, feature);
    ShapeTotals totals;
    std::set<Id> seen;
    for (const PartUse& use : product.own) {
      const std::optional<PartMeasures>& part = measurement_.parts[use.part];
      for (std::size_t i = 0; i < use.bodies.size(); ++i) {
        const product::Body& body = use.bodies[i];
        if (body.kind == product::BodyKind::wire || !std::ranges::binary_search(items, body.item.id()) ||
            !seen.insert(body.item.id()).second)
          continue;
        stated.detail = seen.size() == 1 ? body.item : feature;
        totals.add(part ? ShapeTotals::of(part->bodies[i], {}) : ShapeTotals::unknown(), use.transform);
      }
    }
    return seen.empty() ? std::nullopt : std::optional(totals);
  }

  void check(const product::PropertyRow& row, const StatedKind& kind) {
    const Instance subject = data_.model().find(row.subject);
    const auto entry = subjects_.find(described_by(data_, subject).id());
    if (entry == subjects_.end()) return;
    const auto [index, use] = entry->second;
    const ShapedProduct& product = assembly_.products()[index];
    const ProductMeasures& whole = measurement_.products[index];
    StatedMeasure stated{.property = row.id, .view = product.view, .kind = kind.kind};
    std::optional<ShapeTotals> totals = whole;
    if (use) {
      stated.detail = use->component->usage;
      totals.emplace().add(measurement_.products[use->product], use->component->placement);
    } else if (data_.is(subject, "SHAPE_ASPECT")) {
      totals = totals_of_feature(product, stated, subject);
    }
    // Only products have boxes, and only solids a centroid.
    if (!totals || (kind.kind == "box" && stated.detail) ||
        (kind.power == 1 && totals->solids == 0 && kind.kind != "box"))
      return;
    stated.stated = read(row, kind);
    if (stated.stated.empty()) return;
    stated.measured = measured(stated, *totals, whole);
    stated.scale = kind.power > 1 ? std::abs(stated.stated[0]) : whole.diagonal();
    if (kind.power > 1 && stated.scale == 0) stated.scale = stated.measured[0];
    if (kind.power == 1 && !std::isfinite(stated.scale)) stated.scale = std::sqrt(totals->area);
    stated.deviation = deviation_of(stated);
    if (kind.kind == "centroid" && stated.deviation > tolerance_) note_centre_of_mass(stated, *totals);
    if (kind.kind != "box" || stated.deviation <= tolerance_ || !may_hold_curves(product, stated))
      found_.push_back(std::move(stated));
  }

  [[nodiscard]] std::vector<double> measured(const StatedMeasure& stated, const ShapeTotals& totals,
                                             const ProductMeasures& whole) const {
    if (stated.kind == "box") return {whole.box.begin(), whole.box.end()};
    if (stated.kind == "volume") return {totals.volume};
    if (stated.kind == "surface area") return {totals.area - totals.area_of_solids};
    if (stated.kind == "centroid") return {totals.centroid()[0], totals.centroid()[1], totals.centroid()[2]};
    // By the book this is the area of the solids alone, but some exporters count all faces.
    const double value = stated.stated[0];
    const bool is_of_solids =
        totals.solids > 0 && std::abs(totals.area_of_solids - value) < std::abs(totals.area - value);
    return {is_of_solids ? totals.area_of_solids : totals.area};
  }

  static double deviation_of(const StatedMeasure& stated) {
    double furthest = 0;
    for (std::size_t first = 0; first < stated.stated.size(); first += 3) {
      double distance = 0;
      for (std::size_t i = first; i < std::min(first + 3, stated.stated.size()); ++i)
        distance = std::hypot(distance, stated.stated[i] - stated.measured[i]);
      if (!std::isfinite(distance)) return NAN;
      furthest = std::max(furthest, distance);
    }
    return furthest == 0 ? 0 : furthest / stated.scale;
  }

  // A validation property should ignore densities, but some exporters weigh the parts.
  void note_centre_of_mass(StatedMeasure stated, const ShapeTotals& totals) {
    std::ranges::copy(totals.centre_of_mass(), stated.measured.begin());
    if (deviation_of(stated) <= tolerance_)
      data_.note(fmt::format("what is stated as the centroid of {} is its centre of mass",
                             product::mention(data_, stated.view)));
  }

  // An exporter's box may take in construction curves, which ours leaves out.
  [[nodiscard]] bool may_hold_curves(const ShapedProduct& product, const StatedMeasure& box) const {
    for (std::size_t i = 0; i < box.stated.size(); ++i)
      if ((i < 3 ? 1 : -1) * (box.stated[i] - box.measured[i]) > tolerance_ * box.scale) return false;
    return std::ranges::any_of(product.own, [&](const PartUse& use) {
      return assembly_.parts()[use.part].form == ShapePart::Form::wire;
    });
  }

  const ShapeAssembly& assembly_;
  const Measurement& measurement_;
  product::Population& data_;
  double tolerance_;
  std::unordered_map<Id, std::pair<std::size_t, const ComponentUse*>> subjects_;  // by view or usage
  std::map<Id, std::vector<double>> corners_;                                     // by property
  std::vector<StatedMeasure> found_;
};

}  // namespace

std::vector<StatedMeasure> compare_with_stated(const ShapeAssembly& assembly, const Measurement& measurement,
                                               double tolerance) {
  return StatedChecker(assembly, measurement, tolerance).run();
}

}  // namespace step::shape
