#pragma once

#include "base/json_writer.hpp"
#include "model/header.hpp"

namespace step::json {

// Writes the members of the top object that come before "instances".
void write_header(JsonWriter& json, const Header& header, bool positional);

}  // namespace step::json
