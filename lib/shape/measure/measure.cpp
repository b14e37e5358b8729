#include "shape/measure/measure.hpp"

#include <fmt/format.h>

#include "product/properties/listing.hpp"
#include "shape/measure/densities.hpp"
#include "shape/measure/directions.hpp"

namespace step::shape {
namespace {

class Measurer {
 public:
  Measurer(const ShapeAssembly& assembly, const MeasureOptions& options)
      : assembly_(assembly), data_(assembly.data()), options_(options), directions_(assembly) {}

  Measurement run() {
    product::list_properties(data_, {.si = true, .warns = false},
                             [&](const product::PropertyRow& row) { result_.properties.push_back(row); });
    measure_parts();
    sum_products();
    count_products();
    name_shapeless_parts();
    if (directions_.are_cut_short())
      data_.diagnostics().warn(
          {.file = data_.model().header().file,
           .message = "components are turned in too many ways, so some boxes are unknown",
           .hint = "--root measures a sub-assembly"});
    return std::move(result_);
  }

 private:
  std::string answer_for(std::size_t index) {
    const ShapePart& part = assembly_.parts()[index];
    const PartMeasures measures = part.form == ShapePart::Form::mesh
                                      ? measure_mesh_part(data_, part, directions_.of_part(index))
                                      : measure_exact_part(data_, part, directions_.of_part(index));
    std::string bytes;
    put_bytes(bytes, measures.bodies);
    put_bytes(bytes, measures.reach);
    put_bytes(bytes, measures.lost_faces);
    return bytes;
  }

  void measure_parts() {
    const std::vector<ShapePart>& parts = assembly_.parts();
    result_.parts.resize(parts.size());
    std::vector<std::size_t> wanted;
    std::vector<std::size_t> costs;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const bool is_wire = parts[i].form == ShapePart::Form::wire;
      part_reaches_.emplace_back(directions_.of_part(i).size(), is_wire ? -HUGE_VAL : NAN);
      if (is_wire) {
        result_.parts[i].emplace().bodies.resize(parts[i].bodies.size());
        continue;
      }
      wanted.push_back(i);
      costs.push_back(cost_of(data_.model(), parts[i]));
    }
    const std::vector<JobResult> answers = run_in_workers(
        wanted.size(), [&](std::size_t job) { return answer_for(wanted[job]); }, options_.workers, costs);
    for (std::size_t job = 0; job < wanted.size(); ++job) take_answer(wanted[job], answers[job]);
  }

  void take_answer(std::size_t index, const JobResult& answer) {
    const ShapePart& part = assembly_.parts()[index];
    const std::string name = product::mention(data_, part.view);
    if (!answer.failure.empty())
      return fail(part.bodies[0], fmt::format("{} cannot be measured: {}", name, answer.failure),
                  answer.hint);
    PartMeasures& measures = result_.parts[index].emplace();
    std::string_view bytes = answer.bytes;
    take_bytes(bytes, measures.bodies);
    take_bytes(bytes, part_reaches_[index]);
    take_bytes(bytes, measures.lost_faces);
    for (std::size_t i = 0; i < part.bodies.size(); ++i)
      if (measures.bodies[i].is_open)
        fail(part.bodies[i],
             fmt::format("{} has no volume: its solid #{} is not closed", name, part.bodies[i].id()), {});
    for (const Id face : measures.lost_faces)
      data_.warn(
          data_.model().find(face),
          fmt::format("the geometry kernel leaves out the face #{} of {}; its solid is closed without it",
                      face, name),
          "faces that are left out");
  }

  void fail(Instance body, std::string message, std::string hint) {
    Diagnostic failure = data_.model().diagnose(body, std::move(message), std::move(hint));
    failure.always_shown = true;
    data_.diagnostics().report(failure);
    result_.has_failures = true;
  }

  void add_own(ShapeTotals& totals, const ShapedProduct& product, Densities& densities) {
    for (const PartUse& use : product.own) {
      const std::optional<PartMeasures>& part = result_.parts[use.part];
      if (!part) totals = ShapeTotals::unknown();
      for (std::size_t i = 0; part && i < part->bodies.size(); ++i) {
        std::optional<double> density = options_.density;
        if (!density && part->bodies[i].solids > 0) density = densities.of(product.view, use.bodies[i].item);
        totals.add(ShapeTotals::of(part->bodies[i], density ? density : options_.default_density),
                   use.transform);
      }
    }
  }

  void sum_products() {
    Densities densities(data_, result_.properties);
    result_.products.resize(assembly_.products().size());
    Directions::Reaches reaches(result_.products.size());
    for (const std::size_t index : assembly_.bottom_up()) {
      const ShapedProduct& product = assembly_.products()[index];
      ShapeTotals totals = product.is_incomplete ? ShapeTotals::unknown() : ShapeTotals();
      add_own(totals, product, densities);
      for (const ComponentUse& use : product.components) {
        const ProductMeasures& component = result_.products[use.product];
        totals.add(component, use.is_located() ? use.component->placement : std::nullopt, use.count);
        if (!use.is_located() && component.faces > 0) warn_of_unlocated(product, use);
      }
      const std::vector<double>& reach = reaches[index] =
          directions_.reach_of_product(index, part_reaches_, reaches);
      result_.products[index] = {totals, 0, {-reach[0], -reach[1], -reach[2], reach[3], reach[4], reach[5]}};
    }
  }

  void warn_of_unlocated(const ShapedProduct& whole, const ComponentUse& use) {
    data_.warn(use.component->usage,
               fmt::format("#{} does not say where {} lies, so the {} of {} are unknown",
                           use.component->usage.id(), product::mention(data_, use.component->view),
                           std::isnan(use.count) ? "totals" : "box and centroid",
                           product::mention(data_, whole.view)),
               "components without a position");
  }

  // It may be glue, or a part whose export went wrong.
  void name_shapeless_parts() {
    if (assembly_.parts().empty()) return;
    for (std::size_t i = 0; i < result_.products.size(); ++i) {
      const ShapedProduct& product = assembly_.products()[i];
      if (product.is_root || !product.components.empty() || result_.products[i].faces != 0) continue;
      Diagnostic warning = data_.model().diagnose(
          product.view, fmt::format("{} has no solids or surfaces, and adds nothing to its assembly",
                                    product::mention(data_, product.view)));
      warning.kind = "parts without a shape";
      data_.diagnostics().advise(std::move(warning));
    }
  }

  void count_products() {
    for (auto index = assembly_.bottom_up().rbegin(); index != assembly_.bottom_up().rend(); ++index) {
      const ShapedProduct& product = assembly_.products()[*index];
      double& quantity = result_.products[*index].quantity;
      // A root that lies within another root is counted there.
      if (product.is_root && quantity == 0) quantity = 1;
      for (const ComponentUse& use : product.components)
        result_.products[use.product].quantity += quantity * use.count;
    }
  }

  const ShapeAssembly& assembly_;
  product::Population& data_;
  const MeasureOptions& options_;
  Directions directions_;
  Directions::Reaches part_reaches_;
  Measurement result_;
};

}  // namespace

Measurement measure(const ShapeAssembly& assembly, const MeasureOptions& options) {
  return Measurer(assembly, options).run();
}

}  // namespace step::shape
