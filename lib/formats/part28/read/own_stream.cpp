#include "formats/part28/read/own_stream.hpp"

#include <fmt/format.h>

#include "base/in_order.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "formats/part28/read/unit_reader.hpp"
#include "model/id_set.hpp"

namespace step::part28 {
namespace {

constexpr NumberedId any_own_id{"i", limits::instance_number};

// The start of the line of the tag that has an attribute at `offset`, if the tag is the first thing there; or
// 0.
std::size_t start_of_tag_line(std::string_view text, std::size_t offset) {
  const std::size_t tag = text.substr(0, offset).find_last_of("<>");
  if (tag == std::string_view::npos || text[tag] != '<') return 0;
  const std::size_t before = text.substr(0, tag).find_last_not_of(" \t");
  return before != std::string_view::npos && text[before] == '\n' ? before + 1 : 0;
}

// All before the first instance, or nothing.
std::string_view own_head(std::string_view text) {
  const std::size_t id = text.find(" id=\"i", text.find("<?stepkit-header "));
  return text.substr(0, id == std::string_view::npos ? 0 : start_of_tag_line(text, id));
}

// Up to the line on which the last instance starts. Only a guess: after a wrong one, tags do not match.
std::size_t whole_instances_in(std::string_view text) {
  for (std::size_t id = 0; (id = text.rfind(" id=\"")) != std::string_view::npos;) {
    if (const std::size_t start = start_of_tag_line(text, id)) return start;
    text = text.substr(0, std::min(id, text.substr(0, id).find_last_of("<>")));
    if (text.size() == id) break;
  }
  return 0;
}

// Nothing unless `head` ends inside the first unit, before any instance.
std::optional<Outline> outline_of_head(std::string_view head, const std::string& file) {
  if (head.empty() || find_invalid_utf8(head) != std::string_view::npos) return std::nullopt;
  try {
    Outline outline = outline_of(head, file, {.ends_in_unit = true});
    DiagnosticList unheard;
    for (const Stretch& stretch : outline.stretches) {
      if (stretch.role != Stretch::Role::inside) continue;
      const Fragment fragment(stretch, file, unheard);
      for (const XmlNode node : fragment.root().children()) {
        if (node.type() == pugi::node_element && !is_header_element(node)) return std::nullopt;
      }
    }
    return outline.unit_count() == 1 ? std::optional(std::move(outline)) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

// A stretch that is not yet known to be one, with its text.
struct StreamPiece : StretchWork {
  using StretchWork::StretchWork;

  void read(const Sink& sink) {
    stretch = {Stretch::Role::inside, text.view(), {1, 1}};
    extent = stretch.start.after(text.view());
    build(sink);
    if (outcome != Outcome::needs_document && !is_well_formed()) outcome = Outcome::needs_document;
  }

  // The checks that pugixml leaves out, where there is anything for them to find.
  [[nodiscard]] bool is_well_formed() const {
    const std::string_view view = text.view();
    if (find_invalid_utf8(view) != std::string_view::npos) return false;
    const auto has = [&](char c) { return view.find(c) != std::string_view::npos; };
    if (outcome == Outcome::built && !has_nested_instances && !has('&') && !has('\0') &&
        !has_markup(view, '!'))
      return true;
    try {
      outline_of(fmt::format("<uos>{}", view), {}, {.ends_in_unit = true});
    } catch (const Error&) {
      return false;
    }
    return true;
  }

  Bytes text;
  Position extent;
};

class OwnStream {
 public:
  OwnStream(TextWindow& window, std::string_view head, const Preamble& preamble, Sink& sink,
            Diagnostics& diagnostics)
      : window_(window),
        head_(head),
        preamble_(preamble),
        file_(preamble.header.file),
        sink_(sink),
        diagnostics_(diagnostics),
        units_(preamble, links_, sink, diagnostics),
        offset_(head.size()),
        position_(Position{1, 1}.after(head)) {}

  void read(const Outline& head, std::size_t piece_size) {
    units_.read(head, any_own_id, false);
    std::uint64_t fetched = offset_;
    process_in_order([&] { return StreamPiece(preamble_, any_own_id, links_); },
                     [&](StreamPiece& piece) { return fetch(piece, fetched, piece_size); },
                     [&](StreamPiece& piece) { piece.read(sink_); },
                     [&](StreamPiece& piece) { return take(piece); });
    read_rest();
    units_.finish();
  }

 private:
  bool fetch(StreamPiece& piece, std::uint64_t& offset, std::size_t size) {
    for (;; size *= 2) {
      const std::string_view text = window_.look(offset, size);
      piece.text.clear();
      piece.text += text.substr(0, whole_instances_in(text));
      offset += piece.text.size();
      if (!piece.text.empty() || text.size() < size || size > limits::token_bytes) return !piece.text.empty();
    }
  }

  bool take(StreamPiece& piece) {
    if (piece.outcome == StreamPiece::Outcome::needs_document) return false;
    piece.stretch.start = position_;
    for (Position& position : piece.builder.batch().positions) position = moved_to(position_, position);
    for (const Batch::Entry& entry : piece.builder.batch().entries) passed_on_.insert(entry.id);
    highest_ = std::max(highest_, piece.highest_number_met());
    units_.take(piece);
    position_ = moved_to(position_, piece.extent);
    offset_ += piece.text.size();
    window_.release(offset_);
    return true;
  }

  // As a whole document in which empty lines stand for what has been read, so that messages keep their lines.
  void read_rest() {
    Bytes text;
    text += head_;
    const std::size_t lines = position_.line - Position{1, 1}.after(head_).line;
    text.extend_to(std::fill_n(text.room(lines), lines, '\n'));
    const std::size_t start = text.size();
    window_.drain(offset_, text);
    repair_encoding(text, file_, diagnostics_);
    std::optional<NumberedId> settled;
    if (offset_ > head_.size()) settled = {any_own_id.prefix, highest_};
    Outline rest = outline_of(text.view(), file_, {.settled_id = settled});
    drop_before(text.data() + start, rest.stretches);
    for (const Stretch& stretch : rest.stretches) check_late(stretch);
    links_ = find_inverse_links(rest, preamble_, true);
    for (const auto& [attribute, targets] : links_) {
      if (passed_on_.contains(attribute.first))
        fail_late(position_, fmt::format("an inverse attribute from here on adds to #{}", attribute.first));
    }
    units_.read(rest, rest.highest_id, true);
  }

  void drop_before(const char* start, std::vector<Stretch>& stretches) const {
    std::erase_if(stretches,
                  [&](const Stretch& each) { return each.text.data() + each.text.size() < start; });
    stretches.front().text.remove_prefix(start - stretches.front().text.data());
    stretches.front().start = position_;
  }

  void check_late(const Stretch& stretch) const {
    if (stretch.role == Stretch::Role::unit_tag && !units_.has_met_section_instruction())
      fail_late(stretch.start, "a second <uos> follows");
    if (stretch.role != Stretch::Role::outside) return;
    const Fragment fragment(stretch, file_, diagnostics_);
    if (const XmlNode element = first_element(fragment.root()))
      fail_late(fragment.position(element), fmt::format("<{:.80}> follows the data", element.name()));
  }

  [[noreturn]] void fail_late(Position position, std::string_view what) const {
    throw Error({file_, position,
                 fmt::format("{}, but a large document of stepkit's is read in one pass", what),
                 "remove <?stepkit-header ...?> from it, or set STEP_PORTABLE=1, and it is read whole"});
  }

  TextWindow& window_;
  std::string_view head_;
  const Preamble& preamble_;
  const std::string& file_;
  const Sink& sink_;
  Diagnostics& diagnostics_;
  InverseLinks links_;
  UnitReader units_;
  std::uint64_t offset_;  // of what has not been passed on
  Position position_;
  Id highest_ = 0;
  IdSet passed_on_;
};

}  // namespace

bool read_as_stream(TextWindow& window, const std::string& file, Sink& sink, SchemaFinder& schemas,
                    Diagnostics& diagnostics, const XmlReading& options) {
  const std::string_view start = window.look(0, options.streamed_from);
  if (start.size() < options.streamed_from) return false;
  const std::string head(own_head(start));
  const std::optional<Outline> outline = outline_of_head(head, file);
  if (!outline) return false;
  const Preamble preamble = read_preamble(*outline, file, schemas, diagnostics);
  OwnStream(window, head, preamble, sink, diagnostics).read(*outline, options.piece_size);
  return true;
}

}  // namespace step::part28
