#include "shape/render/png.hpp"

#include <zlib.h>

#include <new>

namespace step::shape {
namespace {

std::string big_endian(std::uint32_t number) {
  return {static_cast<char>(number >> 24), static_cast<char>(number >> 16), static_cast<char>(number >> 8),
          static_cast<char>(number)};
}

void write_png_chunk(Output& output, std::string_view type, std::string_view content) {
  const std::string chunk = std::string(type).append(content);
  output.write(big_endian(content.size()));
  output.write(chunk);
  output.write(big_endian(crc32_z(0, reinterpret_cast<const Bytef*>(chunk.data()), chunk.size())));
}

// Each byte as its difference from the pixel to the left, which is zero across a flat face.
std::vector<Bytef> filtered_rows(const Picture& picture) {
  constexpr Bytef filter_sub = 1;
  const std::size_t row_size = std::size_t{3} * picture.width;
  std::vector<Bytef> rows;
  rows.reserve((row_size + 1) * picture.height);
  for (int y = 0; y < picture.height; ++y) {
    const std::uint8_t* row = &picture.pixels[y * row_size];
    rows.push_back(filter_sub);
    for (std::size_t i = 0; i < row_size; ++i) rows.push_back(row[i] - (i < 3 ? 0 : row[i - 3]));
  }
  return rows;
}

}  // namespace

void write_png(Output& output, const Picture& picture) {
  const std::vector<Bytef> rows = filtered_rows(picture);
  uLongf size = compressBound(rows.size());
  std::string packed(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(packed.data()), &size, rows.data(), rows.size()) != Z_OK)
    throw std::bad_alloc();
  packed.resize(size);

  const std::string eight_bit_rgb{8, 2, 0, 0, 0};
  output.write("\x89PNG\r\n\x1A\n");
  write_png_chunk(output, "IHDR", big_endian(picture.width) + big_endian(picture.height) + eight_bit_rgb);
  write_png_chunk(output, "IDAT", packed);
  write_png_chunk(output, "IEND", "");
}

}  // namespace step::shape
