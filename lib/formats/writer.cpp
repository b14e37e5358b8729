#include "formats/writer.hpp"

#include "formats/json/json.hpp"
#include "formats/part28/part28.hpp"
#include "part21/writer.hpp"

namespace step {

std::unique_ptr<Sink> make_writer(Format format, const WriteContext& context) {
  if (format == Format::p21) return std::make_unique<part21::Writer>(context.output);
  if (format == Format::xml) return part28::make_writer(context);
  return json::make_writer(context, {.lines = format == Format::jsonl});
}

}  // namespace step
