#include "base/deflate.hpp"

#include <libdeflate.h>
#include <zlib.h>

#include <memory>
#include <vector>

#include "base/parallel.hpp"

namespace step {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t deflate_piece = std::size_t{256} << 10;

// In bits from the start of a deflate stream.
struct LastBlock {
  std::size_t start = 0;
  std::size_t end = 0;
};

// Blocks do not state their lengths, so only unpacking finds them.
LastBlock find_last_block(Bytes& stream) {
  constexpr int unused_bits = 7;
  constexpr int in_last_block = 64;
  constexpr int between_blocks = 128;
  z_stream reader{};
  if (inflateInit2(&reader, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> guard(&reader, inflateEnd);
  reader.next_in = reinterpret_cast<Bytef*>(stream.data());
  reader.avail_in = stream.size();
  Buffer<Bytef> dropped;
  for (LastBlock block;;) {
    reader.next_out = dropped.room(deflate_piece);
    reader.avail_out = deflate_piece;
    if (inflate(&reader, Z_BLOCK) != Z_OK) throw std::bad_alloc();
    if ((reader.data_type & between_blocks) == 0) continue;
    block = {block.end, reader.total_in * 8 - (reader.data_type & unused_bits)};
    if ((reader.data_type & in_last_block) != 0) return block;
  }
}

// libdeflate makes only whole streams. One after another they would be several gzip members, which a zip
// archive cannot hold and which some programs do not read beyond the first. So the last block loses its mark,
// and an empty stored block fills the byte.
void leave_open(Bytes& stream) {
  constexpr std::size_t block_header_bits = 3;
  const LastBlock last = find_last_block(stream);
  stream[last.start / 8] &= static_cast<char>(~(1U << last.start % 8));
  stream += '\0';
  stream[last.end / 8] &= static_cast<char>((1U << last.end % 8) - 1);
  stream.truncate((last.end + block_header_bits + 7) / 8);
  stream += "\0\0\xFF\xFF"sv;
}

// Level 2 saves 3 % and takes 40 % longer. ISA-L is faster, but its bytes differ from run to run.
Bytes pack_piece(std::string_view text) {
  constexpr int level = 1;
  const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
      libdeflate_alloc_compressor(level), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  const std::size_t most = libdeflate_deflate_compress_bound(compressor.get(), text.size());
  Bytes stream;
  char* const out = stream.room(most);
  stream.extend_to(out + libdeflate_deflate_compress(compressor.get(), text.data(), text.size(), out, most));
  leave_open(stream);
  return stream;
}

}  // namespace

void Deflater::add(std::string_view text, Bytes& out) {
  constexpr std::size_t pieces_for_a_thread = 4;
  const std::size_t round = deflate_piece * pieces_for_a_thread * std::min(thread_count(), 16U);
  text_size_ += text.size();
  while (!text.empty()) {
    const std::string_view taken = text.substr(0, round - waiting_.size() % round);
    checksum_ = libdeflate_crc32(checksum_, taken.data(), taken.size());
    waiting_ += taken;
    text.remove_prefix(taken.size());
    if (waiting_.size() % round == 0) pack_waiting(out);
  }
}

void Deflater::finish(Bytes& out) {
  constexpr std::string_view empty_last_block = "\3\0"sv;
  pack_waiting(out);
  out += empty_last_block;
  packed_size_ += empty_last_block.size();
}

void Deflater::pack_waiting(Bytes& out) {
  std::vector<Bytes> pieces((waiting_.size() + deflate_piece - 1) / deflate_piece);
  parallel_for(pieces.size(), [&](std::size_t i) {
    pieces[i] = pack_piece(waiting_.view().substr(i * deflate_piece, deflate_piece));
  });
  waiting_.clear();
  for (const Bytes& piece : pieces) {
    out += piece.view();
    packed_size_ += piece.size();
  }
}

}  // namespace step
