// step-classify: assign classes by rules; infer and check class membership.

#include "classify/check.hpp"
#include "classify/write/classify.hpp"
#include "cli/reports/classify.hpp"

int main(int argc, char** argv) {
  namespace classify = step::classify;
  step::Tool tool{"step-classify", "Assign classes by rules; infer and check class membership"};
  tool.example("step-classify --rules fasteners.yaml part.stp -o part.stp", "add classes and their members");
  tool.example("step-classify --class Pump plant.stp", "everything that is a pump");
  tool.example("step-classify --member P-101A --explain plant.stp", "its classes, and why");
  tool.example("step-classify --check plant.stp", "look for contradictions");

  std::optional<std::string> rules_file;
  std::vector<std::string> class_words;
  std::vector<std::string> member_words;
  bool infer = false;
  bool explain = false;
  bool hierarchy = false;
  bool check = false;
  tool.option("--rules", "FILE", rules_file,
              "Write the file with the classes and members that these rules give");
  tool.flag("--infer", infer, "Write the file with its inferred memberships stated");
  tool.option("--class", "NAME", class_words, "Only this class: a name, an id or a selector");
  tool.option("--member", "NAME", member_words, "Only this member: a name, an id or a selector");
  tool.flag("--explain", explain, "Show the instances from which each membership follows");
  tool.flag("--hierarchy", hierarchy, "Show the tree of classes");
  tool.flag("--check", check, "Report contradictions, and relationships that do not fit their classes");
  tool.takes_file();
  tool.writes_data();
  tool.writes_report();
  tool.exclusive({"--rules", "--infer", "--explain", "--hierarchy", "--check"});
  tool.exclusive({"--rules", "--infer", "--json", "--csv"});
  tool.exclusive({"--to", "--explain", "--hierarchy", "--check"});
  tool.exclusive({"--to", "--json", "--csv"});
  tool.exclusive({"--rules", "--check", "--class"});
  tool.exclusive({"--rules", "--check", "--hierarchy", "--member"});

  return tool.run(argc, argv, [&] {
    step::Diagnostics& diagnostics = tool.diagnostics();
    std::optional<classify::RuleSet> rules;
    if (rules_file)
      rules = classify::RuleSet::read(*rules_file, diagnostics, tool.source_options().input.encoding);
    step::Source source = tool.open();
    const step::Model model = source.load();
    step::product::Population data = step::product::read_product_data(model, tool.schemas(), diagnostics);
    classify::ClassModel classes(data);
    if (rules) {
      apply_rules(*rules, classes, tool.writer(source.format()), diagnostics);
      return step::Exit::success;
    }

    classify::Reasoner reasoner(classes.statements());
    step::ClassReport report(tool, classes, reasoner);
    if (check) return report.check();
    classify::warn_of_contradictions(classes, reasoner);
    const classify::Narrowing narrowing = classify::narrow(classes, class_words, member_words, diagnostics);
    if (!infer) return hierarchy ? report.hierarchy(narrowing) : report.memberships(narrowing, explain);
    state_inferred(classes, reasoner, narrowing, tool.writer(source.format()), diagnostics);
    return step::Exit::success;
  });
}
