#include "base/text.hpp"
#include "base/text_window.hpp"
#include "base/transcode.hpp"
#include "base/utf8.hpp"
#include "formats/part28/read/outline.hpp"

namespace step::part28 {
namespace {

class BorrowedSource : public ByteSource {
 public:
  explicit BorrowedSource(ByteSource& source) : source_(source) {}
  std::size_t read_some(char* out, std::size_t size) override { return source_.read_some(out, size); }

 private:
  ByteSource& source_;
};

std::string declared_encoding(std::string_view start) {
  start = trim(start);
  if (!start.starts_with("<?xml")) return {};
  const std::string_view declaration = start.substr(0, start.find("?>"));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return {};
  const std::string_view rest = declaration.substr(open + 1);
  return to_upper(rest.substr(0, rest.find(declaration[open])));
}

// A declaration that could be read as ASCII is not in UTF-16, whatever it says.
bool is_legacy_encoding(std::string_view name) {
  return !name.empty() && !name.starts_with("UTF") && name != "UNICODE" && !name.ends_with("ASCII");
}

}  // namespace

std::unique_ptr<ByteSource> from_declared_encoding(Input& input) {
  constexpr std::size_t longest_declaration = 512;
  const std::string declared = declared_encoding(input.peek(longest_declaration));
  if (input.converted_from().empty() && !input.had_byte_order_mark() && is_legacy_encoding(declared)) {
    auto source = std::make_unique<PeekableSource>(std::make_unique<BorrowedSource>(input));
    return transcode(std::move(source), declared, input.name());
  }
  return nullptr;
}

void repair_encoding(Bytes& text, const std::string& file, Diagnostics& diagnostics) {
  const std::size_t fault = find_invalid_utf8(text.view());
  if (fault == std::string_view::npos) return;
  diagnostics.warn(diagnose(file, text.view(), fault, "the XML is not UTF-8, and is read as Latin-1",
                            "name its encoding with --encoding"));
  const std::string repaired = with_stray_bytes_repaired(text.view());
  text.clear();
  text += repaired;
}

Bytes read_document(Input& input, Diagnostics& diagnostics) {
  const std::unique_ptr<ByteSource> converted = from_declared_encoding(input);
  Bytes text;
  TextWindow(converted ? *converted : input).drain(0, text);
  repair_encoding(text, input.name(), diagnostics);
  return text;
}

}  // namespace step::part28
