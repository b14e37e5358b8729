#pragma once

namespace step::part21 {

// `p` is where a member of a list starts. Passes over members that are legal numbers, or lists of them, and
// returns where the next member starts. It may stop early, and always leaves the last one. Bytes::slack zeros
// must follow the text.
const char* skip_numeric_members(const char* p);

}  // namespace step::part21
