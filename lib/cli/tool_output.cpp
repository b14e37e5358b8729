#include "cli/tool_output.hpp"

#include "base/utf8.hpp"

namespace step {

void ToolOutput::write(std::string_view bytes) {
  if (!is_terminal_) return file_.write(bytes);
  progress_.make_way();
  while (!bytes.empty()) {
    const std::size_t kept =
        std::min(bytes.find_first_of(allows_colour_ ? "\n\t\x1B" : "\n\t"), bytes.size());
    file_.write(safe_on_terminal(bytes.substr(0, kept)));
    file_.write(bytes.substr(kept, 1));
    bytes.remove_prefix(std::min(kept + 1, bytes.size()));
  }
  file_.flush();
}

}  // namespace step
