#pragma once

#include "express/type_table.hpp"
#include "query/syntax.hpp"

// What may have been meant by a selector that matches nothing: a part's name in place of a type, a shell
// pattern, another letter case, or a piece of a name.

namespace step::query {

struct NearMiss {
  std::optional<Selector> selector;
  std::size_t offset = 0;  // of the slip in the original
  std::string slip;        // "= compares letter case too"
};

// Where a bare word is looked for.
enum class Suggest : std::uint8_t { nothing, products, any_text };

// The likeliest first. One is shown only if it matches.
std::vector<NearMiss> near_misses(const Selector& selector, const express::Schema* schema, Suggest scope);

// Runs check_names and check_operands, and shows the selector of `near_miss` if it has one.
void check_after_search(const Selector& selector, const NearMiss& near_miss, const Header& header,
                        const express::TypeTable& types, Diagnostics& diagnostics);

// For what does not parse and looks like the name of a part or a file; empty for all else.
std::string hint_for_plain_text(std::string_view text);
// bolt* gives ^bolt.
std::string regular_expression_for(std::string_view shell_pattern);

}  // namespace step::query
