#pragma once

#include <algorithm>
#include <vector>

namespace step {

// The items before `from` stay as they are.
template <class T>
void sort_distinct(std::vector<T>& items, std::ptrdiff_t from = 0) {
  std::sort(items.begin() + from, items.end());
  items.erase(std::unique(items.begin() + from, items.end()), items.end());
}

template <class T>
void append(std::vector<T>& items, const auto& more) {
  items.insert(items.end(), more.begin(), more.end());
}

// What `make` gives for each item.
auto transformed(const auto& items, auto make) {
  std::vector<decltype(make(*items.begin()))> made;
  made.reserve(items.size());
  for (const auto& item : items) made.push_back(make(item));
  return made;
}

}  // namespace step
