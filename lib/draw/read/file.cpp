#include "draw/read/file.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/text.hpp"
#include "express/catalog.hpp"

namespace step::draw {

File::File(const Model& model, SchemaFinder& schemas, Diagnostics& diagnostics, UnitSize unit_size)
    : model_(model),
      schemas_(schemas),
      diagnostics_(diagnostics),
      unit_size_(std::move(unit_size)),
      own_(&schemas.require(model.header())) {}

express::Binding& File::binding_for(Instance instance) {
  for (const Record record : instance.records()) {
    if (own_.entity(record.type)) continue;
    if (!resources_) resources_.emplace(&schemas_.catalog().load("cad_core"));
    if (resources_->entity(record.type)) return *resources_;
  }
  return own_;
}

bool File::is(Instance instance, std::string_view entity) {
  auto known = keywords_.find(entity);
  if (known == keywords_.end()) known = keywords_.emplace(entity, Keyword(to_upper(entity))).first;
  return binding_for(instance).is_a(instance, known->second);
}

Value File::get(Instance instance, std::string_view attribute) {
  return instance ? binding_for(instance).get(instance, attribute) : Value();
}

std::vector<Instance> File::members(Instance instance, std::string_view attribute) {
  std::vector<Instance> found;
  for (const Value value : get(instance, attribute)) {
    if (const Instance member = model_.follow(value)) found.push_back(member);
  }
  return found;
}

std::optional<double> File::number(Instance instance, std::string_view attribute) {
  const std::optional<double> value = get(instance, attribute).untyped().number();
  return value && std::isfinite(*value) ? value : std::nullopt;
}

void File::warn(Instance instance, std::string_view fault) {
  if (!warned_of_.insert(instance.id()).second) return;
  Diagnostic warning =
      model_.diagnose(instance, fmt::format("#{} ({}) {}", instance.id(), instance.type_name(), fault));
  warning.kind = "what cannot be drawn";
  diagnostics_.warn(std::move(warning));
}

void File::note(std::string message) {
  diagnostics_.note({.file = model_.header().file, .message = std::move(message)});
}

}  // namespace step::draw
