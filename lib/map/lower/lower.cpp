#include <fmt/format.h>

#include <algorithm>

#include "map/lift/classifier.hpp"
#include "map/lower/object_writer.hpp"
#include "map/run/finish.hpp"
#include "validate/validate.hpp"

namespace step::map {
namespace {

class Lowering {
 public:
  Lowering(const Model& model, Mapping& mapping)
      : mapping_(mapping),
        arm_(mapping.arm(), mapping.watched_in_arm(), &model),
        mim_(mapping.mim(), mapping.watched_in_mim()),
        counter_(arm_),
        plans_(arm_, mapping, counter_),
        anchors_(arm_, mim_, plans_),
        writer_(mim_, model,
                [this](Node anchor, const Entity& entity) { return anchors_.is(anchor, entity); },
                {[this](Node anchor) { return copy(anchor); },
                 [this](Node node, const Attribute& attribute) { count_displaced(node, attribute); }}),
        objects_(arm_, mim_, mapping, anchors_, writer_, counter_) {}

  Result run() {
    const Node first_satellite = mim_.size();
    write_new_jobs();
    // Making a condition true can copy an anchor, and so add jobs.
    for (std::size_t i = 0; i < anchors_.jobs().size(); ++i) {
      writer_.demand_postponed();
      const Job job = anchors_.jobs()[i];
      writer_.demand(job.plan->guards, job.anchor);
    }
    writer_.demand_postponed();
    std::vector<FillJob> fills;
    for (const Job& job : anchors_.jobs())
      if (!job.plan->fills.empty()) fills.push_back({job.anchor, &job.plan->fills});
    apply_fills(writer_, fills);
    for (const RequiredInstance& required : mapping_.required())
      if (arm_.model().size() > 0) writer_.demand(required.guards, mim_.add(*required.shape, 0));
    Emitted emitted = finish(
        mim_, writer_, mapping_.private_entities(), first_satellite, [](Node) { return false; },
        arm_.model());
    std::vector<Origin> origins = origins_with_merged_objects(emitted);
    counter_.absorb_defaults();
    return {std::move(emitted.model), &mapping_.mim().schema(), counter_.losses(), std::move(origins), {}};
  }

  // After `run`: whether reading back is likely to take some object for another entity.
  bool has_look_alikes() {
    Classifier classifier(mim_, mapping_);
    return std::ranges::any_of(anchors_.jobs(), [&](const Job& job) {
      const Match match = classifier.match(job.anchor);
      const Plan* read = job.is_inner ? match.inner : match.plan;
      return read && read->arm != job.plan->arm;
    });
  }

 private:
  // Writing a reference can give its target an anchor of its own, and so add a job.
  void write_new_jobs() {
    const std::vector<Job>& jobs = anchors_.jobs();
    while (written_late_ < jobs.size()) {
      for (; marked_ < jobs.size(); ++marked_) writer_.mark_anchor(jobs[marked_].anchor);
      const bool late = written_early_ == jobs.size();
      objects_.write(jobs[late ? written_late_++ : written_early_++], late);
    }
  }

  Node copy(Node anchor) {
    const Node made = anchors_.copy(anchor);
    write_new_jobs();
    return made;
  }

  void count_displaced(Node node, const Attribute& attribute) {
    if (mim_.get(node, &attribute).untyped().text().empty()) return;
    const Node object = arm_.reached(mim_.origin(node));
    std::string_view name = attribute.name;
    for (const AttributePlan& binding : anchors_.plan_of(object).bindings)
      for (const Way& way : binding.ways)
        if (!way.paths.empty() && !way.paths[0].hops.empty() &&
            way.paths[0].hops.back().attribute == &attribute)
          name = binding.slot->name;
    counter_.lose(object, name);
  }

  std::vector<Origin> origins_with_merged_objects(const Emitted& emitted) {
    const Model& model = arm_.model();
    std::vector<Origin> origins = origins_of(mim_, emitted, model);
    const auto sorted = std::ssize(origins);
    NodeMap<Id> output_of;
    for (const Job& job : anchors_.jobs()) {
      output_of[job.object] = emitted.ids[job.anchor];
      if (job.is_inner) origins.push_back({emitted.ids[job.anchor], model[arm_.origin(job.object)].id()});
    }
    for (Node object = 1; object < arm_.size(); ++object)
      if (plans_.standing_for(object) != object)
        origins.push_back({output_of[plans_.standing_for(object)], model[arm_.origin(object)].id()});
    std::stable_sort(origins.begin() + sorted, origins.end());
    std::inplace_merge(origins.begin(), origins.begin() + sorted, origins.end());
    return origins;
  }

  Mapping& mapping_;
  Graph arm_;
  Graph mim_;
  LossCounter counter_;
  ObjectPlans plans_;
  Anchors anchors_;
  PathWriter writer_;
  ObjectWriter objects_;
  std::size_t marked_ = 0;
  std::size_t written_early_ = 0;
  std::size_t written_late_ = 0;
};

// Only the whole way back tells for sure, since an object that does not fit its first match takes the next.
Losses::Counts count_look_alikes(const Model& arm, const Result& mim, Mapping& mapping) {
  const Result back = lift(mim.model, mapping);
  Losses::Counts counts;
  for (const Instance object : arm) {
    const Instance returned = back.model.find(object.id());
    const Origin itself{object.id(), object.id()};
    // A unit that is no SI unit comes back as what it was, and as context-dependent too.
    if (returned && returned.type_name() != object.type_name() &&
        !returned.arguments_of(object.type()).is(Kind::list) &&
        std::binary_search(mim.origins.begin(), mim.origins.end(), itself) &&
        std::binary_search(back.origins.begin(), back.origins.end(), itself))
      ++counts[object.type_name() + " as " + returned.type_name()];
  }
  return counts;
}

Error refusal(const Model& arm, const Result& result, const std::vector<validate::Problem>& faults) {
  const auto placed = std::find_if(faults.begin(), faults.end(),
                                   [](const validate::Problem& fault) { return fault.id.has_value(); });
  const std::string hint = "step-validate says whether the ARM data itself is valid";
  if (placed == faults.end())
    return Error({arm.header().file, {}, "the data has no valid MIM form: " + faults[0].message, hint});
  const Origin origin =
      *std::lower_bound(result.origins.begin(), result.origins.end(), Origin{placed->id.value_or(0), 0});
  const Instance instance = arm.find(origin.input);
  return Error(arm.diagnose(
      instance,
      fmt::format("#{} ({}) has no valid MIM form: {}", instance.id(), instance.type_name(), placed->message),
      hint));
}

}  // namespace

Result lower(const Model& arm, Mapping& mapping) {
  std::optional<Lowering> lowering(std::in_place, arm, mapping);
  Result result = lowering->run();
  const bool has_look_alikes = lowering->has_look_alikes();
  lowering.reset();
  const std::vector<validate::Problem> faults = validate::errors_of(result.model, mapping.mim().schema());
  if (!faults.empty()) throw refusal(arm, result, faults);
  if (has_look_alikes) result.losses.look_alikes = count_look_alikes(arm, result, mapping);
  return result;
}

}  // namespace step::map
