// Debian has no static fmt. Its header-only form, compiled once here, gives a tool the functions that the
// library calls; whatever a later fmt adds still comes from the shared one.

#include <fmt/format.h>

namespace step {

[[gnu::used]] std::string (*const format_function)(fmt::string_view, fmt::format_args) = fmt::vformat;

}  // namespace step
