#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace step {

// The width of a text on a terminal, where Chinese and Japanese characters take two columns, and accents
// none.
std::size_t columns_of(std::string_view text);

// The text in lines of at most `width` columns, broken at spaces where it has them. There is always a line.
std::vector<std::string_view> wrapped(std::string_view text, std::size_t width);

// A message in lines that an editor or a log shows whole. All but the first are indented, so that text from a
// file cannot pass for a message of its own. `lead` columns stand ahead of the first.
std::string message_lines(std::string_view text, std::size_t lead);

}  // namespace step
