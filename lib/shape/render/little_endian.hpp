#pragma once

#include <bit>
#include <cstdint>
#include <string>

// The numbers of GLB and STL, whatever the processor's byte order.
namespace step::shape {

inline void append_uint32(std::string& bytes, std::uint32_t number) {
  for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(number >> shift);
}

inline void append_float(std::string& bytes, double number) {
  append_uint32(bytes, std::bit_cast<std::uint32_t>(static_cast<float>(number)));
}

}  // namespace step::shape
