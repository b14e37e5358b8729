#include "cli/reports/diff.hpp"

#include <map>

#include "base/json_writer.hpp"
#include "diff/review/review.hpp"
#include "diff/review/value_changes.hpp"
#include "formats/json/json.hpp"
#include "part21/writer.hpp"

namespace step {
namespace {

using diff::new_side;
using diff::old_side;

void write_attributes(JsonWriter& json, const std::vector<diff::AttributeChange>& attributes) {
  Bytes text;
  json.begin_array();
  for (const diff::AttributeChange& attribute : attributes) {
    json.begin_object().member("name", attribute.name);
    for (const std::size_t side : diff::both_sides) {
      text.clear();
      json::append_value(text, attribute.values[side].value_or(Value()));
      json.key(side == old_side ? "old" : "new").raw(text.view());
    }
    for (const std::size_t side : diff::both_sides) {
      if (!attribute.values[side]) json.member("absent", side == old_side ? "old" : "new");
    }
    json.end_object();
  }
  json.end_array();
}

void write_json(Output& output, const diff::Difference& difference) {
  JsonWriter json;
  const auto write_numbers = [&](std::string_view key, const std::vector<Instance>& instances) {
    json.key(key).begin_array();
    for (const Instance instance : instances) json.value(instance.id());
    json.end_array();
  };
  json.begin_object();
  write_numbers("added", difference.added);
  write_numbers("removed", difference.removed);
  json.key("changed").begin_array();
  for (const diff::Change& change : difference.changed) {
    json.begin_object()
        .member("old", change.instances[old_side].id())
        .member("new", change.instances[new_side].id());
    write_attributes(json.member("type", change.instances[new_side].type_name()).key("attributes"),
                     change.attributes);
    output.write(json.end_object().text());
    json.drain();
  }
  json.end_array();
  if (!difference.header.empty()) write_attributes(json.key("header"), difference.header);
  output.write(json.end_object().text());
  output.write("\n");
}

void write_rows(Table table, const diff::Difference& difference) {
  const auto spelled = [](const std::optional<Value>& value) {
    return value ? Cell(part21::spell(*value)) : Cell();
  };
  for (const diff::AttributeChange& field : difference.header) {
    table.add(
        {"header", {}, {}, {}, field.name, spelled(field.values[old_side]), spelled(field.values[new_side])});
  }
  for (const diff::Change& change : difference.changed) {
    for (const diff::AttributeChange& attribute : change.attributes) {
      table.add({"changed", change.instances[old_side].id(), change.instances[new_side].id(),
                 change.instances[new_side].type_name(), attribute.name, spelled(attribute.values[old_side]),
                 spelled(attribute.values[new_side])});
    }
  }
  for (const Instance instance : difference.removed) {
    table.add({"removed", instance.id(), {}, instance.type_name(), {}, part21::spell(instance), {}});
  }
  for (const Instance instance : difference.added) {
    table.add({"added", {}, instance.id(), instance.type_name(), {}, {}, part21::spell(instance)});
  }
  table.finish();
}

void write_counts(Table table, const diff::Difference& difference) {
  struct Counts {
    std::size_t added = 0;
    std::size_t removed = 0;
    std::size_t changed = 0;
  };
  std::map<std::string, Counts> types;
  for (const Instance instance : difference.added) ++types[instance.type_name()].added;
  for (const Instance instance : difference.removed) ++types[instance.type_name()].removed;
  for (const diff::Change& change : difference.changed)
    ++types[change.instances[new_side].type_name()].changed;
  for (const diff::AttributeChange& field : difference.header) {
    Counts& counts = types["header"];
    ++(!field.values[old_side] ? counts.added : !field.values[new_side] ? counts.removed : counts.changed);
  }
  Counts total;
  for (const auto& [type, counts] : types) {
    table.add({type, counts.added, counts.removed, counts.changed});
    total = {total.added + counts.added, total.removed + counts.removed, total.changed + counts.changed};
  }
  table.add({"total", total.added, total.removed, total.changed});
  table.finish();
}

void write_summary(Table table, const diff::Difference& difference, SchemaFinder& schemas) {
  diff::ChangeDescriber describer(difference);
  for (const diff::AttributeChange& field : difference.header)
    for (const std::string& text : describer.describe(field)) table.add({"Header", "changed", text});
  const diff::Review review = difference.empty() ? diff::Review() : diff::review(difference, schemas);
  for (const diff::ReviewSection& section : review.sections) {
    for (const diff::Remark& remark : section.remarks)
      table.add({section.title,
                 remark.sign == '+'   ? "added"
                 : remark.sign == '-' ? "removed"
                                      : "changed",
                 remark.text});
  }
  // Files that differ never get an empty table.
  if (review.sections.empty() && !review.parts.empty())
    table.add({"Instances", "changed",
               diff::tally(difference.changed.size(), difference.removed.size(), difference.added.size())});
  table.finish();
}

}  // namespace

void report_difference(Tool& tool, const diff::Difference& difference, const diff::Both<std::string>& labels,
                       DiffDetail detail) {
  const bool is_for_programs =
      tool.report_style() == ReportStyle::json || tool.report_style() == ReportStyle::csv;
  if (detail == DiffDetail::counts) {
    write_counts(tool.table({"type", "added", "removed", "changed"}), difference);
  } else if (detail == DiffDetail::summary && is_for_programs) {
    write_summary(tool.table({"section", "change", "text"}), difference, tool.schemas());
  } else if (tool.report_style() == ReportStyle::json) {
    write_json(tool.output(), difference);
  } else if (tool.report_style() == ReportStyle::csv) {
    write_rows(tool.table({"change", "old", "new", "type", "attribute", "old_value", "new_value"}),
               difference);
  } else if (!difference.empty()) {
    write_review(tool, difference, labels, detail);
  }
}

}  // namespace step
