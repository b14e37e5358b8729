#include "diff/diff.hpp"

#include <fmt/format.h>

#include <map>

#include "base/parallel.hpp"
#include "base/text.hpp"
#include "diff/best_pairing.hpp"
#include "express/binding.hpp"
#include "express/list_order.hpp"

namespace step::diff {
namespace {

std::string attribute_name(express::Binding& binding, Instance instance, const Comparer::Place& place) {
  const Record record{place.record, instance.arguments_of(place.record)};
  const std::span<const express::Slot> slots = binding.slots(instance, record);
  if (slots.size() != record.arguments.size() || place.position >= slots.size()) {
    const std::string position = std::to_string(place.position + 1);
    return instance.is_complex() ? to_lower(place.record.name()) + '.' + position : position;
  }
  if (!instance.is_complex()) return express::attribute_label(slots, place.position);
  const std::vector<express::Slot>& all = binding.layout(instance).slots;
  const auto is_wanted = [&](const express::Slot& slot) {
    return slot.attribute == slots[place.position].attribute;
  };
  return express::attribute_label(all, std::find_if(all.begin(), all.end(), is_wanted) - all.begin());
}

// The values of a header by name. An entity that occurs again has its count after its name.
void collect_fields(const Header& header, std::size_t side, std::vector<AttributeChange>& fields,
                    std::map<std::string, std::size_t>& places) {
  std::map<std::string_view, std::size_t> occurrences;
  for (const Instance entity : header.entities) {
    const std::size_t occurrence = ++occurrences[entity.type().name()];
    const std::string prefix =
        to_lower(entity.type().name()) + (occurrence > 1 ? fmt::format("[{}]", occurrence) : "");
    const std::span<const HeaderField> known = header_fields(entity.type().name());
    std::size_t position = 0;
    const auto add = [&](const std::string& name, Value value) {
      const auto place = places.try_emplace(name, fields.size()).first;
      if (place->second == fields.size()) fields.push_back({name});
      fields[place->second].values[side] = value;
    };
    for (const Value value : entity.arguments()) {
      add(prefix + '.' +
              (position < known.size() ? std::string(known[position].name) : std::to_string(position + 1)),
          value);
      ++position;
    }
    if (position == 0) add(prefix, entity.arguments());
  }
}

std::vector<std::string> section_names(const Model& model) {
  std::vector<std::string> names;
  for (const Model::SectionStart& start : model.sections()) {
    if (start.section.name)
      names.push_back(fmt::format("{}: {}", *start.section.name, join(start.section.schemas, ", ")));
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace

Difference::Difference(const Model& old_model, const Model& new_model, const DiffOptions& options)
    : schema_(options.schema),
      comparison_{.order = express::list_order(options.schema),
                  .tolerance = options.tolerance,
                  .sections = options.header,
                  .ignored = options.ignored} {
  const Both<const Model*> models = {&old_model, &new_model};
  parallel_for(2, [&](std::size_t side) { comparison_.nodes[side] = &nodes_[side].emplace(*models[side]); });
  ScoredPairing scored = best_pairing(comparison_);
  pairing_ = std::move(scored.pairing);

  if (options.header) compare_headers();
  express::Binding binding(options.schema);
  for (const Index node : scored.changed) {
    const Index partner = pairing_->partner(old_side, node);
    // Types with the same hash.
    if (!comparer().same_type(node, partner)) {
      scored.unpaired[old_side].push_back(node);
      scored.unpaired[new_side].push_back(partner);
    } else if (nodes_[old_side]->is_instance(node)) {
      add_change(node, partner, binding);
    } else {
      add_outside_data({node, partner});
    }
  }
  for (const std::size_t side : both_sides) {
    for (const Index node : scored.unpaired[side]) {
      if (nodes_[side]->is_instance(node)) {
        (side == old_side ? removed : added).push_back((*models[side])[node]);
      } else {
        add_outside_data({side == old_side ? node : nobody, side == new_side ? node : nobody});
      }
    }
  }

  const auto by_number = [](Instance a, Instance b) { return a.id() < b.id(); };
  std::sort(added.begin(), added.end(), by_number);
  std::sort(removed.begin(), removed.end(), by_number);
  std::sort(changed.begin(), changed.end(), [&](const Change& a, const Change& b) {
    return by_number(a.instances[new_side], b.instances[new_side]);
  });
}

Instance Difference::partner(std::size_t side, Instance instance) const {
  const Index node = instance ? pairing_->partner(side, instance.index()) : nobody;
  return node < model(1 - side).size() ? model(1 - side)[node] : Instance();
}

bool Difference::is_ignored(std::size_t side, Instance instance) const {
  return instance && comparer().is_ignored(side, instance.index());
}

std::vector<AttributeChange> Difference::compare(const Both<Instance>& instances,
                                                 express::Binding& binding) const {
  const Instance old_instance = instances[old_side];
  std::vector<AttributeChange> attributes;
  for (const Comparer::Place& place : comparer().differences(old_instance, instances[new_side])) {
    const Record record{place.record, old_instance.arguments_of(place.record)};
    const UnorderedLevels levels =
        place.values[old_side] ? comparison_.order.of(old_instance, record)[place.position] : 0;
    attributes.push_back(
        {attribute_name(binding, instances[place.values[new_side] ? new_side : old_side], place),
         place.values, levels});
  }
  return attributes;
}

void Difference::add_change(Index old_node, Index new_node, express::Binding& binding) {
  const Both<Instance> instances = {model(old_side)[old_node], model(new_side)[new_node]};
  Change& change = changed.emplace_back(Change{instances, compare(instances, binding)});
  if (comparer().same_section(old_node, new_node)) return;
  AttributeChange& move = change.attributes.emplace_back(AttributeChange{"data section"});
  for (const std::size_t side : both_sides) {
    const Section& section =
        model(side).sections()[nodes_[side]->section_of(change.instances[side].index())].section;
    if (section.name) move.values[side] = keep({*section.name}, false);
  }
}

void Difference::add_outside_data(const Both<Index>& nodes) {
  AttributeChange& change = header.emplace_back();
  for (const std::size_t side : both_sides) {
    if (nodes[side] == nobody) continue;
    if (const Instance anchor = (*nodes_[side])[nodes[side]]) {
      change.name = fmt::format("anchor <{}>", anchor[0].string());
      const bool has_tags = anchor.arguments().size() > 2;
      change.values[side] = has_tags ? anchor.arguments() : anchor[1];
    } else {
      change.name = "external reference";
      change.values[side] = keep({nodes_[side]->outsider(nodes[side]).uri}, false);
    }
  }
}

void Difference::compare_headers() {
  std::map<std::string, std::size_t> places;
  for (const std::size_t side : both_sides) collect_fields(model(side).header(), side, header, places);
  header.push_back(
      {"data sections",
       {keep(section_names(model(old_side)), true), keep(section_names(model(new_side)), true)}});
  std::erase_if(header, [&](const AttributeChange& field) {
    const auto& [old_value, new_value] = field.values;
    return old_value && new_value && comparer().same_value(*old_value, *new_value);
  });
}

Value Difference::keep(const std::vector<std::string>& texts, bool as_list) {
  Builder builder;
  builder.begin_instance(0).begin_record(Keyword("TEXTS"));
  for (const std::string& text : texts) builder.string(text);
  builder.end_record().end_instance();
  const Value list =
      (*kept_.emplace_back(std::make_unique<Batch>(std::move(builder.batch()))))[0].arguments();
  return as_list ? list : list[0];
}

}  // namespace step::diff
