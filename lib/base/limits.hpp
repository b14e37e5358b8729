#pragma once

#include <cstddef>
#include <cstdint>

// What the readers refuse. stepkit-limits(7) states the same figures.

namespace step::limits {

// Lists, typed values and scopes inside one another. Code may recurse on a value because of this.
constexpr std::size_t nesting = 256;
constexpr std::size_t token_bytes = std::size_t{64} << 20;
constexpr std::size_t instance_bytes = std::size_t{256} << 20;
constexpr std::size_t list_members = instance_bytes / 4;
constexpr std::size_t keyword_bytes = 1024;
constexpr std::uint64_t instance_number = INT64_MAX;
// Schemas, rules, mappings and class libraries, which are read whole.
constexpr std::size_t text_file_bytes = std::size_t{1} << 30;
// What the aliases of a YAML file stand for, all together.
constexpr std::size_t yaml_alias_bytes = std::size_t{16} << 20;
// What the entities of an XML file stand for: so many bytes, plus so many times the size of the file.
constexpr std::size_t xml_entity_bytes = std::size_t{16} << 20;
constexpr std::size_t xml_entity_ratio = 4;
// What step-classify spends on ruling out alternatives for one member, and on all members together where they
// depend on one another: some seconds.
constexpr std::uint64_t reasoning_steps = std::uint64_t{1} << 30;
// Real files shrink to a fifth or a twentieth; deflate itself cannot do better than 1 in 1032.
constexpr std::uint64_t decompression_ratio = 250;
constexpr std::uint64_t decompression_allowance = std::uint64_t{64} << 20;

}  // namespace step::limits
