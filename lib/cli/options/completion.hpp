#pragma once

#include <span>
#include <string>
#include <vector>

namespace step {

// One spelling of an option, an argument, or a subcommand.
struct Completable {
  enum class Role { option, argument, subcommand };

  Role role;
  std::string subcommand;  // the one that it belongs to, if any
  std::string name;
  std::string value;  // see Options; empty for a flag
  std::string help;
};

// Answers `TOOL --complete WORD...`, where the last word is the one being typed. Each line is a candidate,
// with a tab and a description if it has one; the lines ":files" and ":folders" leave those to the shell. The
// shells' scripts know nothing else, so they cannot disagree with --help.
std::string complete(std::span<const Completable> known, std::span<const std::string> words);

}  // namespace step
