#pragma once

#include <string_view>
#include <vector>

namespace step::edit {

// The e-mail addresses in a text, in order, as views into it.
std::vector<std::string_view> find_mail_addresses(std::string_view text);

}  // namespace step::edit
