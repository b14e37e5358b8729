#include "model/keyword.hpp"

#include <mutex>
#include <unordered_map>

#include "base/buffer.hpp"
#include "base/diagnostic.hpp"
#include "base/text.hpp"
#include "model/builder.hpp"

namespace step {

class KeywordTable {
 public:
  static Keyword::Entry first_page[Keyword::page_size];

  std::uint32_t intern(std::string_view upper_name) {
    const std::lock_guard lock(mutex_);
    if (const auto known = indices_.find(upper_name); known != indices_.end()) return known->second;
    const std::uint32_t index = indices_.size() + 1;
    if (index == Keyword::page_size * Keyword::page_count)
      throw Error("more than 4 million different type names");
    Keyword::Entry*& page = Keyword::pages[index / Keyword::page_size];
    if (!page) page = new Keyword::Entry[Keyword::page_size];
    const std::string_view name = store(upper_name);
    page[index % Keyword::page_size] = {name.data(), static_cast<std::uint32_t>(name.size()),
                                        is_keyword(name)};
    indices_.emplace(name, index);
    return index;
  }

 private:
  // Each name has slack of its own: other threads read past its end while the next name is stored.
  std::string_view store(std::string_view name) {
    char* const stored = names_.emplace_back(name.size() + Bytes::slack).data();
    return {stored, name.copy(stored, name.size())};
  }

  std::mutex mutex_;
  std::unordered_map<std::string_view, std::uint32_t> indices_;
  std::vector<std::vector<char>> names_;
};

constinit Keyword::Entry KeywordTable::first_page[Keyword::page_size];
constinit Keyword::Entry* Keyword::pages[page_count] = {KeywordTable::first_page};

Keyword::Keyword(std::string_view name) {
  // Never destroyed: keywords in other static objects may outlive it.
  static auto* const table = new KeywordTable;
  if (name.empty()) return;
  const bool is_upper_case = std::none_of(name.begin(), name.end(), is_lower);
  index_ = is_upper_case ? table->intern(name) : table->intern(to_upper(name));
}

}  // namespace step
