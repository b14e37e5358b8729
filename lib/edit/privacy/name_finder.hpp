#pragma once

#include <map>
#include <string>
#include <vector>

namespace step::edit {

// Finds names in text, as whole words in any script and case.
class NameFinder {
 public:
  // Passes over placeholders such as 'unknown', and what is too short to tell anything; false for those.
  bool add(std::string_view name);
  // Each as it was added, and once. Where names overlap, the longest counts.
  [[nodiscard]] std::vector<std::string> find_in(std::string_view text) const;

 private:
  std::map<std::string, std::string> names_;  // by their folded words, each followed by a space
};

// Whether the text starts with the words of the name, in any case.
bool starts_with_name(std::string_view text, std::string_view name);

}  // namespace step::edit
