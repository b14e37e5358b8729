#include "cli/options/completion.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/catalog.hpp"

namespace step {
namespace {

class Completer {
 public:
  using Role = Completable::Role;

  Completer(std::span<const Completable> known, std::span<const std::string> words)
      : known_(known), typed_(words.back()) {
    for (const std::string& word : words.first(words.size() - 1)) follow(word);
  }

  std::string answer() {
    if (awaiting_value_) {
      offer_values(awaiting_value_->value);
    } else if (typed_.starts_with('-')) {
      offer_all(Role::option);
    } else {
      if (subcommand_.empty()) offer_all(Role::subcommand);
      if (const Completable* argument = next_argument()) offer_values(argument->value);
    }
    return lines_;
  }

 private:
  [[nodiscard]] bool applies(const Completable& item, Role role) const {
    return item.role == role && (item.subcommand.empty() || item.subcommand == subcommand_);
  }

  [[nodiscard]] const Completable* find(Role role, std::string_view name) const {
    const auto found = std::find_if(known_.begin(), known_.end(), [&](const Completable& item) {
      return applies(item, role) && item.name == name;
    });
    return found == known_.end() ? nullptr : &*found;
  }

  // The shells pass words as they were typed.
  void choose_schema(const std::string& word) {
    const char* home = std::getenv("HOME");
    schema_ = home && word.starts_with("~/") ? home + word.substr(1) : word;
  }

  void follow(const std::string& word) {
    if (awaiting_value_) {
      // bash splits --schema=NAME into three words.
      if (word == "=") return;
      if (awaiting_value_->name == "--schema") choose_schema(word);
      awaiting_value_ = nullptr;
    } else if (word.size() > 1 && word[0] == '-') {
      if (word.starts_with("--schema=")) choose_schema(word.substr(word.find('=') + 1));
      const Completable* option = find(Role::option, word);
      if (option && !option->value.empty()) awaiting_value_ = option;
    } else if (subcommand_.empty() && find(Role::subcommand, word)) {
      subcommand_ = word;
    } else {
      ++arguments_given_;
    }
  }

  // The last argument takes whatever follows.
  [[nodiscard]] const Completable* next_argument() const {
    const Completable* argument = nullptr;
    std::size_t position = 0;
    for (const Completable& item : known_) {
      if (applies(item, Role::argument) && position++ <= arguments_given_) argument = &item;
    }
    return argument;
  }

  void offer(std::string_view candidate, std::string_view help = {}) {
    if (!candidate.starts_with(typed_)) return;
    lines_ += printable(candidate) + (help.empty() ? "" : '\t' + std::string(help)) + '\n';
  }

  void offer_all(Role role) {
    for (const Completable& item : known_) {
      if (applies(item, role)) offer(item.name, item.help);
    }
  }

  void offer_values(std::string_view value) {
    if (value.find('|') != std::string_view::npos) {
      for (const std::string_view choice : split(value, '|')) offer(choice);
    } else if (value == "ENTITY" || value == "SELECTOR") {
      offer_entities();
    } else if (value == "SCHEMA" || value == "MODULE") {
      offer_schemas(value == "MODULE");
    } else if (value == "DIR") {
      lines_ += ":folders\n";
    }
    if (value == "SCHEMA" || value.find("FILE") != std::string_view::npos) lines_ += ":files\n";
  }

  void offer_schemas(bool modules) {
    for (const express::Catalog::Entry& entry : express::Catalog().list()) {
      if (!modules) offer(entry.name);
      if (modules && entry.name.ends_with("_arm"))
        offer(std::string_view(entry.name).substr(0, entry.name.size() - 4));
    }
  }

  void offer_entities() {
    const bool in_lower_case = std::any_of(typed_.begin(), typed_.end(), is_lower);
    try {
      express::Catalog catalog;
      for (const express::Entity* entity : catalog.load(schema_).entities()) {
        offer(in_lower_case ? to_lower(entity->name) : to_upper(entity->name));
      }
    } catch (const Error&) {
      // A message would land in the middle of the line being typed; running the command will tell.
    }
  }

  std::span<const Completable> known_;
  std::string typed_;
  std::string subcommand_;
  std::string schema_ = "cad_core";
  const Completable* awaiting_value_ = nullptr;
  std::size_t arguments_given_ = 0;
  std::string lines_;
};

}  // namespace

std::string complete(std::span<const Completable> known, std::span<const std::string> words) {
  return words.empty() ? std::string() : Completer(known, words).answer();
}

}  // namespace step
