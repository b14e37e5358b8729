// Options and CommandLine share this file so that CLI11 is compiled once.

#include "cli/options/options.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "base/diagnostic.hpp"
#include "base/number.hpp"
#include "base/text.hpp"
#include "cli/options/command_line.hpp"
#include "cli/options/completion.hpp"

namespace step {
namespace {

constexpr const char* common_group = "Options of every tool";

CLI::Option* add_text_option(CLI::App& app, const std::string& names, const std::string& value,
                             const std::string& help, const std::function<void(const std::string&)>& take) {
  const auto take_all = [take](const CLI::results_t& texts) {
    for (const std::string& text : texts) take(text);
    return true;
  };
  CLI::Option* option = app.add_option(names, take_all, help)->type_name(value)->option_text(value);
  return option->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

Error bad_value(const std::string& names, const std::string& text, std::string_view expected,
                std::string hint = {}) {
  return Error(fmt::format("{} takes {}, not '{}'", split(names, ',').back(), expected, text),
               std::move(hint));
}

void list_completables(const CLI::App& app, const std::string& subcommand, std::vector<Completable>& all) {
  using Role = Completable::Role;
  for (const CLI::Option* option : app.get_options()) {
    const auto add = [&](Role role, const std::string& name) {
      all.push_back({role, subcommand, name, option->get_expected_max() == 0 ? "" : option->get_type_name(),
                     option->get_description()});
    };
    for (const std::string& name : option->get_snames()) add(Role::option, '-' + name);
    for (const std::string& name : option->get_lnames()) add(Role::option, "--" + name);
    if (!option->nonpositional()) add(Role::argument, {});
  }
  for (const CLI::App* child : app.get_subcommands({})) {
    all.push_back({Role::subcommand, {}, child->get_name(), {}, child->get_description()});
    list_completables(*child, child->get_name(), all);
  }
}

std::string suggest_option(const CLI::App& app) {
  std::vector<Completable> known;
  list_completables(app, {}, known);
  std::vector<std::string_view> candidates;
  for (const Completable& item : known) {
    if (item.name.size() > 2) candidates.emplace_back(item.name);
  }
  for (const std::string& word : app.remaining(true)) {
    if (std::string hint = did_you_mean(word.substr(0, word.find('=')), candidates); !hint.empty())
      return hint;
  }
  return fmt::format("{} --help lists the options", app.get_name());
}

// CLI11 would take the word after --output= for its value, so the empty value becomes a word of its own. It
// wants the last word first.
std::vector<std::string> arguments_for(const CLI::App& app, const std::vector<std::string>& given) {
  std::vector<Completable> known;
  list_completables(app, {}, known);
  const auto takes_value = [&](std::string_view name) {
    return std::ranges::any_of(known, [&](const Completable& item) {
      return item.role == Completable::Role::option && item.name == name && !item.value.empty();
    });
  };
  std::vector<std::string> words;
  bool has_ended = false;
  bool is_value = false;
  for (const std::string& word : given) {
    const bool is_option = !has_ended && !is_value;
    has_ended = has_ended || (is_option && word == "--");
    is_value = is_option && takes_value(word);
    const std::string name = word.substr(0, word.size() - 1);
    if (is_option && word.starts_with("--") && word.ends_with('=') && takes_value(name))
      words.insert(words.end(), {name, ""});
    else
      words.push_back(word);
  }
  return {words.rbegin(), words.rend()};
}

class HelpFormatter : public CLI::Formatter {
 public:
  // The common options are declared first, and belong last.
  std::string make_group(std::string group, bool is_positional,
                         std::vector<const CLI::Option*> options) const override {
    std::string text = Formatter::make_group(group, is_positional, std::move(options));
    if (group != common_group) return text;
    common_ = std::move(text);
    return {};
  }
  std::string make_footer(const CLI::App* app) const override {
    return common_ + '\n' + Formatter::make_footer(app);
  }
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->nonpositional() && option->get_expected_max() > 0 ? ' ' + option->get_type_name() : "";
  }

 private:
  mutable std::string common_;
};

}  // namespace

void Options::flag(Text names, bool& target, Text help) {
  app_->add_flag_callback(
      names, [&target] { target = true; }, help);
}

void Options::option(Text names, Text value, std::string& target, Text help) {
  add_text_option(*app_, names, value, help, [&target](Text text) { target = text; });
}

void Options::option(Text names, Text value, std::optional<std::string>& target, Text help) {
  add_text_option(*app_, names, value, help, [&target](Text text) { target = text; });
}

void Options::option(Text names, Text value, std::optional<std::uint64_t>& target, Text help) {
  add_text_option(*app_, names, value, help, [&target, names](Text text) {
    const std::optional<std::int64_t> number = parse_integer(text);
    if (!number || *number < 0) throw bad_value(names, text, "a whole number from 0 up");
    target = *number;
  });
}

void Options::option(Text names, Text value, std::optional<double>& target, Text help) {
  add_text_option(*app_, names, value, help, [&target, names](Text text) {
    target = parse_real(text);
    if (!target) throw bad_value(names, text, "a number such as 0.5 or 1e-6");
  });
}

void Options::option(Text names, Text value, std::vector<std::string>& target, Text help) {
  add_text_option(*app_, names, value, help, [&target](Text text) {
    target.push_back(text);
  })->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

void Options::choice(Text names, const std::vector<std::string>& choices, std::string& target, Text help) {
  add_text_option(*app_, names, join(choices, "|"), help, [&target, names, choices](Text text) {
    const auto chosen = std::find_if(choices.begin(), choices.end(),
                                     [&](Text each) { return equal_ignoring_case(each, text); });
    if (chosen == choices.end()) throw bad_value(names, text, "one of " + join(choices, ", "));
    target = *chosen;
  });
}

void Options::argument(Text name, std::string& target, Text help, bool required) {
  add_text_option(*app_, name, name, help, [&target](Text text) { target = text; })->required(required);
}

void Options::arguments(Text name, std::vector<std::string>& target, Text help, bool required) {
  add_text_option(*app_, name, name, help, [&target](Text text) { target.push_back(text); })
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
      ->expected(1, -1)
      ->allow_extra_args()
      ->required(required);
}

void Options::exclusive(const std::vector<std::string>& names) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) app_->get_option(names[i])->excludes(app_->get_option(names[j]));
  }
}

void Options::same_conflicts(Text name, Text model) { alike_.emplace_back(name, model); }

void Options::needs(Text name, Text other) { app_->get_option(name)->needs(app_->get_option(other)); }

Options Options::subcommand(Text name, Text summary) {
  app_->require_subcommand(1);
  return Options(app_->add_subcommand(name, summary)->fallthrough());
}

bool Options::chosen() const { return app_->parsed(); }

CommandLine::CommandLine(const std::string& name, const std::string& summary)
    : Options(nullptr), own_app_(std::make_unique<CLI::App>(summary, name)) {
  app_ = own_app_.get();
  app_->formatter(std::make_shared<HelpFormatter>());
  app_->get_formatter()->label("Positionals", "Arguments");
  app_->set_help_flag("-h,--help", "Print this help");
  app_->set_version_flag("--version", name + " (stepkit) " STEPKIT_VERSION, "Print the version");
}

CommandLine::~CommandLine() = default;

void CommandLine::example(const std::string& command, const std::string& meaning) {
  examples_ += fmt::format("  {}\n      {}\n", command, meaning);
}

void CommandLine::mark_options_as_common() {
  for (CLI::Option* option : app_->get_options()) option->group(common_group);
}

std::optional<std::string> CommandLine::parse(int argc, char** argv) {
  for (const auto& [name, model] : alike_) {
    CLI::Option* option = app_->get_option(name);
    for (CLI::Option* other : app_->get_option(model)->get_excludes()) option->excludes(other);
    for (CLI::Option* other : app_->get_option(model)->get_needs()) option->needs(other);
  }
  if (argc > 1 && std::string_view(argv[1]) == "--complete") {
    std::vector<Completable> known;
    list_completables(*app_, {}, known);
    return complete(known, std::vector<std::string>(argv + 2, argv + argc));
  }
  app_->footer(fmt::format("Examples:\n{}\nSee {}(1) and stepkit(7).", examples_, app_->get_name()));
  try {
    app_->parse(arguments_for(*app_, {argv + 1, argv + argc}));
  } catch (const CLI::CallForVersion& version) {
    return std::string(version.what()) + '\n';
  } catch (const CLI::CallForHelp&) {
    return app_->help();
  } catch (const CLI::ParseError& error) {
    std::string message = error.what();
    if (is_upper(message[0]) && !is_upper(message[1])) message[0] = to_lower(message[0]);
    throw Error(std::move(message), suggest_option(*app_));
  }
  return std::nullopt;
}

}  // namespace step
