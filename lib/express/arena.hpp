#pragma once

#include <memory>
#include <span>
#include <type_traits>
#include <vector>

namespace step::express {

// Memory that is given back all at once, for objects that need no destructor.
class Arena {
 public:
  Arena() = default;
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  template <class T>
  T& make(const T& value = T{}) {
    return *std::construct_at(allocate<T>(1).data(), value);
  }

  template <class T>
  std::span<T> allocate(std::size_t count) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= alignment);
    // NOLINTNEXTLINE(bugprone-sizeof-expression): T is often a pointer
    const std::size_t size = (count * sizeof(T) + alignment - 1) / alignment * alignment;
    if (size > free_.size()) add_block(size);
    void* start = free_.data();
    free_ = free_.subspan(size);
    return {static_cast<T*>(start), count};
  }

  template <class T>
  std::span<T> copy(const std::vector<T>& items) {
    const std::span<T> result = allocate<T>(items.size());
    std::uninitialized_copy(items.begin(), items.end(), result.begin());
    return result;
  }

 private:
  static constexpr std::size_t alignment = 8;

  void add_block(std::size_t least_size);

  std::vector<std::span<std::byte>> blocks_;
  std::span<std::byte> free_;
};

}  // namespace step::express
