#include "base/listing.hpp"

#include <fmt/format.h>

#include "base/text.hpp"

namespace step {

Listing::Listing(std::span<const std::string> entries, std::size_t room) {
  // Where the rest is short, it takes no more room than saying that there is more.
  constexpr std::size_t room_of_remark = 32;
  if (brief = join(entries, ", "); brief.size() <= room + room_of_remark) return;
  brief.clear();
  std::size_t shown = 0;
  for (; shown < entries.size() && (shown == 0 || brief.size() + entries[shown].size() + 2 <= room); ++shown)
    brief += (shown == 0 ? "" : ", ") + entries[shown];
  if (shown == entries.size()) return;
  brief += fmt::format(" and {} more", entries.size() - shown);
  details = join(entries, "\n");
}

}  // namespace step
