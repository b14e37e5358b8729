#include "edit/privacy/mail.hpp"

#include <re2/re2.h>

#include "base/paths.hpp"

namespace step::edit {

std::vector<std::string_view> find_mail_addresses(std::string_view text) {
  std::vector<std::string_view> found;
  if (text.find('@') == std::string_view::npos) return found;
  // Scripts without spaces are left out, or the sentence around an address would go with it.
  static const RE2 address(
      R"(([\p{Latin}\p{Cyrillic}\p{Greek}\d_]+(?:[-+.%'][\p{Latin}\p{Cyrillic}\p{Greek}\d_]+)*)"
      R"(@(?:[-\p{Latin}\p{Cyrillic}\p{Greek}\d]+\.)+[\p{Latin}\p{Cyrillic}\p{Greek}]{2,}))");
  re2::StringPiece rest(text.data(), text.size());
  for (re2::StringPiece match; RE2::FindAndConsume(&rest, address, &match);) {
    const std::string_view candidate(match.data(), match.size());
    // SolidWorks calls a dimension D1@Sketch1.Part, and a component bolt-1@frame.SLDASM.
    if (!has_known_extension(candidate)) found.push_back(candidate);
  }
  return found;
}

}  // namespace step::edit
