#include "cli/diff/inputs.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/utf8.hpp"
#include "query/selector.hpp"

namespace step {
namespace {

constexpr std::string_view no_file = "/dev/null";

bool is_git_mode(std::string_view mode) {
  return mode == "." || (mode.size() == 6 && mode.find_first_not_of("01234567") == std::string_view::npos);
}

Model empty_model(const Header& like) {
  Header header;
  header.set_field("schema_identifiers", like.schemas());
  ModelLoader loader;
  Emitter(loader, header).finish();
  return loader.take();
}

// Says once what both files would say, and nothing of a type that one of them has.
class SelectorWarnings {
 public:
  Diagnostics& of(std::size_t side) { return lists_[side]; }
  void pass_on(Diagnostics& diagnostics) const {
    for (const Diagnostic& warning : lists_[diff::new_side].items) {
      const auto is_same = [&](const Diagnostic& other) {
        return other.position == warning.position && other.excerpt == warning.excerpt;
      };
      const std::vector<Diagnostic>& others = lists_[diff::old_side].items;
      if (std::any_of(others.begin(), others.end(), is_same)) diagnostics.advise(warning);
    }
  }

 private:
  diff::Both<DiagnosticList> lists_;
};

}  // namespace

bool report_unmerged_path(Tool& tool, const std::vector<std::string>& arguments) {
  if (arguments.size() != 1 || !std::getenv("GIT_DIFF_PATH_COUNTER")) return false;
  tool.output().write(fmt::format("* Unmerged path {}\n", printable(arguments[0])));
  return true;
}

DiffArguments read_diff_arguments(const std::vector<std::string>& arguments) {
  if (arguments.size() == 2) return {{arguments[0], arguments[1]}, {arguments[0], arguments[1]}};
  // PATH OLD-FILE OLD-HASH OLD-MODE NEW-FILE NEW-HASH NEW-MODE, and for a rename NEW-PATH and a description.
  if (arguments.size() >= 7 && arguments.size() <= 9 && is_git_mode(arguments[3]) &&
      is_git_mode(arguments[6])) {
    const std::string& new_path = arguments[arguments.size() > 7 ? 7 : 0];
    return {{arguments[1], arguments[4]},
            {arguments[1] == no_file ? arguments[1] : "a/" + arguments[0],
             arguments[4] == no_file ? arguments[4] : "b/" + new_path},
            true};
  }
  throw Error(fmt::format("expected two files, the old and the new, but got {}", arguments.size()),
              "--help shows examples");
}

DiffInputs::DiffInputs(Tool& tool, const DiffArguments& arguments, const std::vector<std::string>& ignored,
                       std::optional<double> tolerance) {
  options_.tolerance = tolerance.value_or(0);
  if (!std::isfinite(options_.tolerance) || options_.tolerance < 0)
    throw Error("--tolerance must be 0 or more");
  const std::vector<Selector> selectors(ignored.begin(), ignored.end());

  // Both are opened first, so that a wrong name is told at once.
  diff::Both<std::optional<Source>> sources;
  for (const std::size_t side : diff::both_sides) {
    if (arguments.paths[side] != no_file) sources[side].emplace(tool.open(arguments.paths[side]));
  }
  for (const std::size_t side : diff::both_sides) {
    if (sources[side]) models[side] = sources[side]->load();
  }
  diff::Both<const express::Schema*> schemas{};
  for (const std::size_t side : diff::both_sides) {
    if (!sources[side]) models[side] = empty_model(models[1 - side].header());
    schemas[side] = tool.schemas().find(models[side].header());
  }
  options_.schema = schemas[diff::new_side] ? schemas[diff::new_side] : schemas[diff::old_side];

  SelectorWarnings warnings;
  for (const std::size_t side : diff::both_sides) {
    for (const Selector& selector : selectors) {
      options_.ignored[side].resize(models[side].size());
      const express::Schema* schema = schemas[side] ? schemas[side] : options_.schema;
      for (const Index index : select(selector, models[side], schema, warnings.of(side)))
        options_.ignored[side][index] = true;
    }
  }
  warnings.pass_on(tool.diagnostics());
}

}  // namespace step
