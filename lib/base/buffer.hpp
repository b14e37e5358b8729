#pragma once

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>
#include <string_view>
#include <type_traits>
#include <utility>

namespace step {

// A growable array for hot loops. Unlike std::vector it hands out uninitialised room, so that a loop can
// check for space once and then write through a pointer.
template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  // This many bytes past the capacity belong to the buffer, so wide loads and stores may overshoot.
  static constexpr std::size_t slack = 64;

  Buffer() = default;
  Buffer(const Buffer& other) { append(other.data_, other.size_); }
  Buffer(Buffer&& other) noexcept { swap(other); }
  Buffer& operator=(Buffer other) noexcept {
    swap(other);
    return *this;
  }
  ~Buffer() { std::free(data_); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  T* data() { return data_; }
  [[nodiscard]] const T* data() const { return data_; }
  T* begin() { return data_; }
  T* end() { return data_ + size_; }
  [[nodiscard]] const T* begin() const { return data_; }
  [[nodiscard]] const T* end() const { return data_ + size_; }
  T& operator[](std::size_t index) { return data_[index]; }
  const T& operator[](std::size_t index) const { return data_[index]; }

  // Makes room for `count` more items and returns where they go; `extend_to` then takes them in.
  [[gnu::always_inline]] T* room(std::size_t count) {
    if (capacity_ - size_ < count || !data_) grow(size_ + count);
    return end();
  }
  [[nodiscard]] T* room_end() { return data_ + capacity_; }
  void extend_to(const T* new_end) { size_ = new_end - data_; }
  void truncate(std::size_t size) { size_ = size; }
  void clear() { size_ = 0; }

  // In a large unit the compiler stops inlining, and a writer calls this for most bytes.
  [[gnu::always_inline]] void push_back(T item) {
    *room(1) = item;
    ++size_;
  }
  void append(const T* items, std::size_t count) {
    // Even nothing takes room, so that an empty string has the slack behind it too.
    T* const out = room(count);
    if (count > 0) std::memcpy(out, items, count * sizeof(T));
    size_ += count;
  }

 private:
  void swap(Buffer& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }
  [[gnu::noinline]] void grow(std::size_t needed) {
    const std::size_t capacity = std::max(needed, capacity_ * 2);
    void* grown = std::realloc(data_, capacity * sizeof(T) + slack);
    if (!grown) throw std::bad_alloc();
    data_ = static_cast<T*>(grown);
    capacity_ = capacity;
  }

  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

class Bytes : public Buffer<char> {
 public:
  Bytes& operator+=(std::string_view text) {
    append(text.data(), text.size());
    return *this;
  }
  [[gnu::always_inline]] Bytes& operator+=(char c) {
    push_back(c);
    return *this;
  }
  [[nodiscard]] std::string_view view() const { return {data(), size()}; }
};

}  // namespace step
