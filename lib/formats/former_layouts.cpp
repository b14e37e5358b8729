#include "formats/former_layouts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "base/text.hpp"
#include "express/catalog.hpp"
#include "express/population.hpp"

namespace step {
namespace {

bool is_built_in(const express::Entity* entity) {
  return entity && entity->unit->file.starts_with("schemas/");
}

bool bears_on_layouts(Keyword type) {
  const std::string_view name = type.name();
  return name.starts_with("APPROV") || name.find("STATE_") != std::string_view::npos ||
         name == "VALUE_LIMIT" || name == "VALUE_RANGE" || name == "VALUE_WITH_TOLERANCES" ||
         name == "PRE_DEFINED_TYPE_QUALIFIER";
}

class Upgrade {
 public:
  Upgrade(express::Population& data, Id highest_id) : data_(data), last_id_(highest_id) { plan_limits(); }

  void write(Instance instance, Builder& out) {
    if (dropped_.contains(instance.id())) return;
    if (limits_.contains(instance.id())) return write_limit(instance, out);
    out.begin_instance(instance.id(), position_of_(instance));
    for (const Record record : instance.records()) {
      const bool is_limit = is_former_limit(record);
      const std::vector<std::size_t> order = former_order(instance, record);
      if (is_limit || !order.empty()) count(instance);
      const Keyword qualified("QUALIFIED_NUMERICAL_ITEM_WITH_UNIT");
      if (is_limit && instance.arguments_of(qualified).is(Kind::list)) continue;
      out.begin_record(is_limit ? qualified : record.type);
      for (const std::size_t place : order) out.copy(record.arguments[place]);
      std::size_t place = 0;
      for (const Value value : record.arguments)
        if (place++ >= order.size()) out.copy(value);
      out.end_record();
    }
    out.end_instance(instance.is_complex());
  }

  std::size_t upgraded = 0;
  Instance first;

 private:
  void count(Instance instance) {
    if (upgraded++ == 0) first = instance;
  }

  // Where today's first values stood; empty if they stand there now.
  std::vector<std::size_t> former_order(Instance instance, Record record) {
    const Value values = record.arguments;
    const auto refers_to = [&](std::size_t place, EntityName entity) {
      return data_.is(data_.model().follow(values[place]), entity);
    };
    if (values.size() == 4 && data_.is(instance, "APPROVAL") && values[2].is(Kind::string))
      return {3, 2, 1, 0};
    if (values.size() == 4 && data_.is(instance, "APPROVING_PERSON_ORGANIZATION") && refers_to(1, "APPROVAL"))
      return {2, 0, 1};
    if (values.size() >= 4 && data_.is(instance, "STATE_DEFINITION_RELATIONSHIP") && values[1].is(Kind::list))
      return {0, 2, 1};
    if (values.size() == 3 && data_.is(instance, "APPLIED_STATE_DEFINITION_ASSIGNMENT") &&
        refers_to(1, "STATE_DEFINITION") && !refers_to(0, "STATE_DEFINITION"))
      return {1, 0};
    return {};
  }

  // It had a name, a unit, a value and qualifiers, all inherited. Now it has a name and two of its own.
  static bool is_former_limit(Record record) {
    return record.type.name() == "VALUE_LIMIT" &&
           (record.arguments.size() == 4 || record.arguments.size() == 0);
  }

  Instance qualifier_of(Instance limit) { return data_.model().follow(limit[3][0]); }

  // A former limit was a number with a unit. One that is used as such stays one, with its qualifier.
  void plan_limits() {
    for (const Instance limit : data_.all({"VALUE_LIMIT"})) {
      const std::string which = data_.text(qualifier_of(limit), "name");
      if (!limit.is_complex() && limit.arguments().size() == 4 && limit[3].size() == 1 &&
          (which == "minimum" || which == "maximum"))
        limits_.insert(limit.id());
    }
    if (limits_.empty()) return;
    for (const Instance user : data_.all({"VALUE_RANGE", "VALUE_WITH_TOLERANCES", "MEASURE_QUALIFICATION",
                                          "LOT_EFFECTIVITY", "CONVERSION_BASED_UNIT"}))
      user.for_each_reference([&](Id id) { limits_.erase(id); });
    for (const Id limit : limits_) dropped_.insert(qualifier_of(data_.model().find(limit)).id());
    for (const Instance user : data_.model())
      if (!limits_.contains(user.id())) user.for_each_reference([&](Id id) { dropped_.erase(id); });
  }

  void write_limit(Instance limit, Builder& out) {
    count(limit);
    const Position position = position_of_(limit);
    out.begin_instance(limit.id(), position).begin_record(limit.type()).copy(limit[0]);
    out.enumeration(data_.text(qualifier_of(limit), "name"))
        .reference(++last_id_)
        .end_record()
        .end_instance();
    out.begin_instance(last_id_, position).begin_record(Keyword("VALUE_WITH_UNIT"));
    out.copy(limit[1]).copy(limit[2]).end_record().end_instance();
  }

  express::Population& data_;
  Id last_id_;
  std::unordered_set<Id> limits_;   // those that become today's Value_limit
  std::unordered_set<Id> dropped_;  // the qualifiers that only they used
  PositionCursor position_of_;
};

}  // namespace

void LayoutUpgrader::begin(const Header& header) {
  const std::vector<std::string> names =
      schemas_.choice().empty() ? header.schemas() : std::vector{schemas_.choice()};
  const auto may_be_former = [](const std::string& name) {
    return (express::is_arm(name) || name.ends_with("arm.exp")) && !express::is_ap239(name);
  };
  if (std::ranges::any_of(names, may_be_former)) header_ = header;
  next_.begin(header);
}

void LayoutUpgrader::section(const Section& section) {
  held_ ? held_->section(section) : next_.section(section);
}

void LayoutUpgrader::consume(const Batch& batch, Prepared& prepared) {
  if (!header_) return next_.consume(batch, prepared);
  bool bears = false;
  for (const Instance instance : batch) {
    highest_id_ = std::max(highest_id_, instance.id());
    for (const Record record : instance.records()) bears = bears || bears_on_layouts(record.type);
  }
  if (bears && !held_) {
    const express::Schema* schema = schemas_.find(*header_);
    if (schema &&
        std::ranges::any_of(std::array{"approval", "state_definition", "value_limit"},
                            [&](const char* name) { return is_built_in(schema->find_entity(name)); })) {
      held_.emplace().begin(*header_);
      held_->section({});
    } else {
      header_.reset();
    }
  }
  held_ ? held_->put(batch) : next_.consume(batch, prepared);
}

void LayoutUpgrader::end(const Trailer& trailer) {
  if (!held_) return next_.end(trailer);
  held_->end(trailer);
  const Model model = held_->take();
  express::Population data(model, schemas_.find(model.header()), schemas_, diagnostics_);
  Upgrade upgrade(data, std::max(highest_id_, model.highest_id()));
  Builder out;
  const auto flush = [&] {
    if (!out.batch().empty()) next_.put(out.batch());
    out.batch().clear();
  };
  constexpr std::size_t batch_size = 4096;
  // The first section only goes on with the one that was open.
  auto section = model.sections().begin() + 1;
  for (Index index = 0; index <= model.size(); ++index) {
    for (; section != model.sections().end() && section->first == index; ++section) {
      flush();
      next_.section(section->section);
    }
    if (index < model.size()) upgrade.write(model[index], out);
    if (index == model.size() || out.batch().size() >= batch_size) flush();
  }
  if (upgrade.upgraded > 0)
    diagnostics_.advise(model.diagnose(
        upgrade.first,
        fmt::format("{} read in the layout that stepkit 0.1 wrote", counted(upgrade.upgraded, "instance")),
        "step-cat FILE -o FILE stores them in the standard's layout"));
  next_.end(trailer);
}

const express::Entity* former_layout_of(const express::Entity& entity, const express::Schema& schema) {
  return entity.upper_name == "VALUE_LIMIT" && is_built_in(&entity)
             ? schema.find_entity("qualified_numerical_item_with_unit")
             : nullptr;
}

}  // namespace step
