#pragma once

#include <random>

#include "support/reading.hpp"

namespace step::testing {

// Makes Part 21 files that are full of what could mislead a reader about where an instance ends.
class RandomFile {
 public:
  // `with_repairs` adds what the reader repairs.
  RandomFile(unsigned seed, bool with_repairs) : chance_(seed), with_repairs_(with_repairs) {}

  std::string make(std::size_t instances) {
    std::string data;
    count_ = instances;
    for (std::size_t id = 1; id <= instances; ++id) {
      data += gap() + '#' + std::to_string(id) + gap() + '=' + gap();
      data += below(6) == 0 ? "(A" + list(1) + gap() + "B_2" + list(1) + gap() + ')'
                            : keyword() + gap() + list(1);
      data += gap() + pick({";\n", ";\r\n", ";", "; "});
      if (below(40) == 0) data += "ENDSEC;\nDATA('part" + std::to_string(id) + "',('S'));\n";
    }
    for (int breaks = 0; breaks < 5; ++breaks) data.insert(below(data.size()), "\n");
    return file_with(data, "NO_SUCH_SCHEMA");
  }

  std::string damage(std::string text) {
    for (std::size_t edits = below(3) + 1; edits > 0; --edits) {
      text.replace(below(text.size()), below(3),
                   pick({"", "'", ";", "(", ")", "/*", "\\", "#", ".", ",", "\x01", "\xE9", "E"}));
    }
    return below(8) == 0 ? text.substr(0, below(text.size())) : text;
  }

  std::size_t below(std::size_t limit) { return chance_() % limit; }

 private:
  std::string pick(std::initializer_list<const char*> choices) {
    return choices.begin()[below(choices.size())];
  }

  std::string gap() {
    return below(5) > 0 ? "" : pick({" ", "\n  ", "\t", "/* it's;\n#9=X(); */", "/**/", "/***/"});
  }

  std::string keyword() {
    if (with_repairs_ && below(30) == 0) return "lower_case";
    return pick(
        {"X", "POINT", "AXIS2_PLACEMENT_3D", "!MINE", "A_NAME_THAT_IS_LONGER_THAN_TWO_BLOCKS_OF_BYTES"});
  }

  std::string string() {
    std::string text = "'";
    for (std::size_t pieces = below(5); pieces > 0; --pieces) {
      text += pick({"plain text of some length", "''", "\\\\", ";\n#7=X(", ");#8=Y(", "/*", "*/",
                    "\\X2\\00E400F6\\X0\\", "\\X\\E9", "\\S\\'", "\\PE\\\\S\\2", "\\X4\\0001F529\\X0\\",
                    "é支", "\"<&>", "ENDSEC;"});
      if (with_repairs_ && below(20) == 0)
        text += pick({"C:\\dir ", "\\X2\\00e4\\X0\\", "\\X2\\D83DDD27\\X0\\"});
    }
    return text + '\'';
  }

  std::string list(int depth) {
    std::string text = "(";
    for (std::size_t members = below(5); members > 0; --members)
      text += gap() + value(depth) + gap() + (members > 1 ? "," : "");
    return text + gap() + ')';
  }

  std::string value(int depth) {
    switch (below(depth > 3 ? 6 : 8)) {
      case 0: return '#' + std::to_string(below(count_) + 1);
      case 1: return string();
      case 2: return pick({"0", "-12", "+7", "007", "123456789012345678901234567890123456"});
      case 3:
        return pick({"0.", "-1.5", "1.E-5", "2.5E+003", "0.30000000000000004",
                     "1.000000000000000000000000000000001"});
      case 4: return pick({"$", "*", ".T.", ".F.", ".U.", ".A_LONG_ENUMERATION_ITEM_2.", "\"0FF\"", "@PI"});
      case 5: return with_repairs_ && below(5) == 0 ? pick({"1e5", ".5", ".t."}) : "1.";
      case 6: return list(depth + 1);
      default: return keyword() + gap() + '(' + value(depth + 1) + ')';
    }
  }

  std::mt19937 chance_;
  bool with_repairs_;
  std::size_t count_ = 1;
};

}  // namespace step::testing
