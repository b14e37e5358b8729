#pragma once

#include "edit/draft.hpp"

// The references of edition 3, #50=<parts.stp#bolt>, and the anchors that they lead to.
namespace step::edit {

struct AnchorLink {
  std::size_t file;
  ExternalReference reference;
  std::size_t target_file;
  std::string anchor;  // its name, or an instance number
};

// The file and the anchor, without percent escapes and without the scheme file:.
std::pair<std::string, std::string> split_uri(std::string_view uri);

// Puts what each anchor stands for in place of the references to it. The files are numbered as in `drafts`,
// and only the first keeps all its anchors. Throws Error for an anchor that is not there.
void resolve_anchors(std::vector<Draft>& drafts, std::span<const AnchorLink> links, Diagnostics& diagnostics);

}  // namespace step::edit
