#include "model/hashing/mix.hpp"

#include <xxhash.h>

namespace step {

Hash hash_text(std::string_view text) { return XXH3_64bits(text.data(), text.size()); }

}  // namespace step
