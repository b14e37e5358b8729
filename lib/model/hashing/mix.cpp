#include "model/hashing/mix.hpp"

// Inlined, so that every tool has one library fewer to load.
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace step {

Hash hash_text(std::string_view text) { return XXH3_64bits(text.data(), text.size()); }

}  // namespace step
