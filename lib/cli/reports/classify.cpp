#include "cli/reports/classify.hpp"

#include <fmt/format.h>

#include "base/json_writer.hpp"
#include "base/prefetch.hpp"
#include "base/utf8.hpp"
#include "classify/check.hpp"
#include "classify/hierarchy.hpp"

namespace step {
namespace {

using classify::none;
using classify::Number;

// An argument does not fit into a cell, so people get it as lines below its conclusion.
bool is_prose(ReportStyle style) { return style == ReportStyle::aligned || style == ReportStyle::tabs; }

void write_argument(Output& output, const Model& model, const std::string& conclusion,
                    std::span<const classify::Reason> reasons) {
  output.write(printable(conclusion) + '\n');
  for (const classify::Reason& reason : reasons)
    output.write(fmt::format("  #{}: {}\n", model[reason.instance].id(), printable(reason.text)));
}

Cell instances_behind(const Model& model, std::span<const classify::Reason> reasons) {
  Cell cell("");
  JsonWriter json;
  json.begin_array();
  std::set<Index> seen;
  for (const classify::Reason& reason : reasons) {
    if (!seen.insert(reason.instance).second) continue;
    cell.text += fmt::format("{}#{}", cell.text.empty() ? "" : " ", model[reason.instance].id());
    json.value(model[reason.instance].id());
  }
  cell.json = json.end_array().text();
  return cell;
}

// What the list shows of a member.
struct MemberLabel {
  Id instance = 0;
  Number attribute = none;
  std::string name;
  std::string id;
};

// A thing comes up once for each of its classes, and finding its name takes several look-ups.
class MemberLabels {
 public:
  explicit MemberLabels(classify::ClassModel& classes)
      : classes_(classes), labels_(classes.statements().things.size()) {}

  // The members of a class lie far apart, so the next ones are fetched while this one is written.
  const MemberLabel& at(std::span<const classify::Members::Member> members, std::size_t i) {
    constexpr std::size_t ahead = 4;
    if (i + ahead < members.size()) {
      prefetch_memory(&labels_[members[i + ahead].thing]);
      prefetch_memory(&labels_[members[i + ahead].thing] + 1);
    }
    std::optional<MemberLabel>& label = labels_[members[i].thing];
    if (label) return *label;
    const Instance instance = classes_.model()[members[i].instance];
    return label.emplace(MemberLabel{instance.id(), classes_.statements().things[members[i].thing].attribute,
                                     classify::name_of(classes_, instance),
                                     classify::id_of(classes_, instance)});
  }

 private:
  classify::ClassModel& classes_;
  std::vector<std::optional<MemberLabel>> labels_;
};

}  // namespace

Exit ClassReport::memberships(const classify::Narrowing& narrowing, bool explain) {
  const classify::Statements& statements = classes_.statements();
  const classify::Members members(statements, reasoner_, narrowing);
  const bool as_prose = explain && is_prose(tool_.report_style());
  std::vector<std::string> columns{"class",    "class_name", "member",    "member_name",
                                   "inferred", "class_id",   "member_id", "attribute"};
  if (explain) columns.emplace_back("because");
  Table table = tool_.table(columns);
  MemberLabels labels(classes_);
  std::vector<Cell> row(columns.size());
  bool found = false;
  for (const Number in_class : members.classes()) {
    row[0] = Cell::instance(classes_.class_instance(in_class).id());
    row[1] = statements.classes[in_class].name;
    row[5] = text_or_null(statements.classes[in_class].id);
    const std::vector<classify::Members::Member> inside = members.of(in_class);
    for (std::size_t i = 0; i < inside.size(); ++i) {
      const Number thing = inside[i].thing;
      found = true;
      const auto reasons = explain ? classify::put_in_words(classes_, reasoner_.explain(thing, in_class))
                                   : std::vector<classify::Reason>();
      if (as_prose) {
        write_argument(tool_.output(), classes_.model(),
                       fmt::format("{} is in {}", classify::mention_thing(classes_, thing),
                                   classify::mention_class(classes_, in_class)),
                       reasons);
        continue;
      }
      const MemberLabel& label = labels.at(inside, i);
      row[2] = Cell::instance(label.instance);
      row[3] = label.name;
      row[4] = inside[i].inferred;
      row[6] = text_or_null(label.id);
      row[7] = label.attribute == none ? Cell() : Cell(statements.attributes[label.attribute]);
      if (explain) row[8] = instances_behind(classes_.model(), reasons);
      table.add(row);
    }
  }
  if (!as_prose) table.finish();
  return found || (narrowing.classes.empty() && narrowing.things.empty()) ? Exit::success : Exit::negative;
}

Exit ClassReport::hierarchy(const classify::Narrowing& narrowing) {
  // Beyond this only the depth column grows, so that a long chain does not cost its length squared.
  constexpr std::size_t deepest_indent = 30;
  const classify::Statements& statements = classes_.statements();
  const bool indents = is_prose(tool_.report_style());
  Table table = tool_.table({"class", "class_name", "members", "relation", "superclass", "depth", "repeated",
                             "class_id", "library"});
  const std::vector<classify::Branch> tree = classify::class_tree(classes_, reasoner_, narrowing);
  for (const classify::Branch& branch : tree) {
    const classify::Statements::Class& entry = statements.classes[branch.of_class];
    const bool is_root = branch.superclass == none;
    table.add({Cell::instance(classes_.class_instance(branch.of_class).id()),
               std::string(indents ? 2 * std::min(branch.depth, deepest_indent) : 0, ' ') + entry.name,
               branch.members,
               is_root ? Cell() : Cell(classify::name_of(statements.relations[branch.relation].kind)),
               is_root ? Cell() : Cell::instance(classes_.class_instance(branch.superclass).id()),
               branch.depth, branch.repeated, text_or_null(entry.id), text_or_null(entry.library)});
  }
  table.finish();
  return tree.empty() && !narrowing.classes.empty() ? Exit::negative : Exit::success;
}

Exit ClassReport::check() {
  const Model& model = classes_.model();
  const bool as_prose = is_prose(tool_.report_style());
  Table table = tool_.table({"id", "line", "severity", "message", "because"});
  PositionCursor position_of;
  Exit status = Exit::success;
  for (const classify::Finding& finding : classify::check(classes_, reasoner_)) {
    const bool is_error = finding.severity == Severity::error || tool_.diagnostics().strict;
    if (is_error) status = Exit::negative;
    if (!is_error && tool_.quiet()) continue;
    const char* severity = is_error ? "error" : "warning";
    const Position position = position_of(model[finding.about]);
    if (as_prose) {
      write_argument(tool_.output(), model,
                     fmt::format("{}:{}:{}: {}: {}", model.header().file, position.line, position.column,
                                 severity, finding.message),
                     finding.reasons);
    } else {
      table.add({Cell::instance(model[finding.about].id()), position.line, severity, finding.message,
                 instances_behind(model, finding.reasons)});
    }
  }
  if (!as_prose) table.finish();
  return status;
}

}  // namespace step
