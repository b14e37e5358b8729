#pragma once

#include <memory>
#include <memory_resource>
#include <span>
#include <type_traits>
#include <vector>

namespace step::express {

// Memory that is given back all at once, for objects that need no destructor.
class Arena {
 public:
  template <class T>
  T& make(const T& value = T{}) {
    return *std::construct_at(allocate<T>(1).data(), value);
  }

  template <class T>
  std::span<T> allocate(std::size_t count) {
    static_assert(std::is_trivially_destructible_v<T>);
    if (count == 0) return {};
    // NOLINTNEXTLINE(bugprone-sizeof-expression): T is often a pointer
    return {static_cast<T*>(memory_.allocate(count * sizeof(T), alignof(T))), count};
  }

  template <class T>
  std::span<T> copy(const std::vector<T>& items) {
    const std::span<T> result = allocate<T>(items.size());
    std::uninitialized_copy(items.begin(), items.end(), result.begin());
    return result;
  }

 private:
  static constexpr std::size_t first_block = 64 << 10;
  std::pmr::monotonic_buffer_resource memory_{first_block};
};

}  // namespace step::express
