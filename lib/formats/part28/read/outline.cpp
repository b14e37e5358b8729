#include "formats/part28/read/outline.hpp"

#include <fmt/format.h>

#include <charconv>
#include <map>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/xml_text.hpp"
#include "formats/part28/read/foreign.hpp"

namespace step::part28 {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool is_character_reference(std::string_view name) {
  if (!name.starts_with('#')) return false;
  const bool is_hex = name.starts_with("#x");
  const std::string_view digits = name.substr(is_hex ? 2 : 1);
  std::uint32_t code = 0;
  const auto [end, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hex ? 16 : 10);
  // References to controls are XML 1.1, and writers of 1.0 use them too.
  return error == std::errc() && end == digits.data() + digits.size() &&
         (is_xml_character(code) || (code > 0 && code < ' '));
}

class TagScanner {
 public:
  TagScanner(std::string_view text, const std::string& file) : text_(text), file_(file) {}

  Outline scan(const OutlineOptions& options) {
    if (const std::size_t zero = text_.find('\0'); zero != nowhere) fail(zero, "XML cannot hold a NUL byte");
    ampersand_ = text_.find('&');
    while (true) {
      const std::size_t start = std::min(text_.find('<', at_), text_.size());
      if (open_.empty()) require_blank(start);
      check_references(start);
      if (start == text_.size()) break;
      markup(start);
    }
    if (options.ends_in_unit) {
      if (unit_depth_ == 0 || open_.size() != unit_depth_) fail(text_.size(), "expected more of the unit");
      cut(text_.size());
    } else if (!open_.empty()) {
      fail(text_.size(),
           fmt::format("the file ends inside <{}>, which starts in line {}", shown(open_.back()),
                       line_of(open_.back())),
           "it may have been cut short");
    }
    if (outline_.stretches.empty()) fail(text_.size(), "the XML has no root element");
    choose_id_prefix();
    if (const std::optional<NumberedId>& settled = options.settled_id)
      outline_.highest_id = {settled->prefix,
                             std::max(settled->number, id_prefixes_[settled->prefix].highest)};
    return std::move(outline_);
  }

 private:
  struct IdTally {
    std::size_t count = 0;
    Id highest = 0;
  };

  void markup(std::size_t start) {
    const std::string_view rest = text_.substr(start);
    if (rest.starts_with("</")) {
      end_tag(start);
    } else if (rest.starts_with("<?")) {
      skip_verbatim(start, "?>", "a processing instruction");
    } else if (!rest.starts_with("<!")) {
      start_tag(start);
    } else if (rest.starts_with("<!--")) {
      skip_verbatim(start + 3, "-->", "a comment");
    } else if (rest.starts_with("<![CDATA[")) {
      skip_verbatim(start, "]]>", "a CDATA section");
    } else {
      skip_declaration(start);
    }
  }

  void skip_verbatim(std::size_t start, std::string_view end, std::string_view what) {
    const std::size_t found = text_.find(end, start + 1);
    if (found == nowhere) fail(start, fmt::format("the file ends inside {}", what));
    skip_to(found + end.size());
  }

  void skip_to(std::size_t end) {
    at_ = end;
    if (ampersand_ < at_) ampersand_ = text_.find('&', at_);
  }

  // Nothing in a DOCTYPE is used.
  void skip_declaration(std::size_t start) {
    if (!outline_.stretches.empty()) fail(start, "a declaration stands after the start of the root element");
    at_ = start;
    for (std::size_t depth = 0; at_ == start || depth > 0;) {
      const std::size_t next = text_.find_first_of("<>\"'", at_);
      if (next == nowhere) fail(start, "the file ends inside a declaration");
      if (text_.substr(next).starts_with("<!--")) {
        skip_verbatim(next + 3, "-->", "a comment");
      } else if (text_[next] == '<' || text_[next] == '>') {
        depth += text_[next] == '<' ? 1 : -1;
        skip_to(next + 1);
      } else {
        skip_verbatim(next, text_.substr(next, 1), "a declaration");
      }
    }
  }

  void start_tag(std::size_t start) {
    at_ = start + 1;
    const std::string_view name = take_name();
    if (name.empty()) fail(start, "expected the name of an element after '<'", "in text, write it as &lt;");
    if (outline_.stretches.empty()) check_root(start, name);
    scan_attributes(start);
    const bool is_empty = text_[at_ - 2] == '/';
    if (open_.size() <= 1 && unit_depth_ == 0) outer_tag(start, name);
    if (open_.size() >= deepest_element) {
      fail(start, fmt::format("elements nest more than {} deep", deepest_element));
    }
    note_name(name);
    open_.push_back(name);
    if (is_empty) close(at_);
  }

  void check_root(std::size_t start, std::string_view name) {
    const std::string_view tag = text_.substr(start, text_.find('>', start) - start);
    if (const std::optional<Error> foreign = name_foreign_xml(local_name(name), tag)) {
      fail(start, foreign->diagnostic().message, foreign->diagnostic().hint);
    }
  }

  void outer_tag(std::size_t start, std::string_view name) {
    const std::string local = to_lower(local_name(name));
    const bool is_root = open_.empty();
    if (is_root && !outline_.stretches.empty()) fail(start, "a second root element follows the first");
    if (local == "express_data") {
      fail(start, "this is edition 1 of ISO 10303-28 (2003), and stepkit reads edition 2");
    }
    const bool is_unit = is_root ? local != "iso_10303_28" : local == "uos" || local == "ifcxml";
    if (!is_root && !is_unit) return;
    if (!is_root) cut(start);
    stretch_start_ = start;
    add_stretch(is_unit ? Stretch::Role::unit_tag : Stretch::Role::root_tag, at_);
    if (is_unit) unit_depth_ = open_.size() + 1;
  }

  // Goes past the '>'. Finer faults of syntax are pugixml's to find.
  void scan_attributes(std::size_t start) {
    std::string_view name;
    while (at_ < text_.size() && text_[at_] != '>') {
      const char c = text_[at_];
      if (c == '"' || c == '\'') {
        const std::size_t end = std::min(text_.find(c, at_ + 1), text_.size());
        if (unit_depth_ > 0 && (name == "id" || name == "ref" || name == "href")) {
          note_id(text_.substr(at_ + 1, end - at_ - 1));
        }
        at_ = end + 1;
      } else if (c == '<') {
        fail(at_, "expected '>' before the next tag");
      } else if (ends_name(c)) {
        ++at_;
      } else {
        name = take_name();
      }
    }
    if (at_ >= text_.size()) fail(start, "the file ends inside a tag", "it may have been cut short");
    ++at_;
  }

  void end_tag(std::size_t start) {
    at_ = start + 2;
    const std::string_view name = take_name();
    while (at_ < text_.size() && is_space(text_[at_])) ++at_;
    if (at_ == text_.size()) fail(start, "the file ends inside a tag", "it may have been cut short");
    if (text_[at_++] != '>') fail(at_ - 1, "expected '>' at the end of a tag");
    if (open_.empty()) fail(start, fmt::format("</{}> has no start tag", shown(name)));
    if (name != open_.back()) {
      fail(start, fmt::format("expected </{}> for the element in line {}, not </{}>", shown(open_.back()),
                              line_of(open_.back()), shown(name)));
    }
    close(start);
  }

  void close(std::size_t content_end) {
    constexpr std::size_t stretch_bytes = std::size_t{64} << 10;
    if (open_.size() == unit_depth_ || open_.size() == 1) {
      cut(content_end);
      stretch_start_ = at_;
      unit_depth_ = 0;
    } else if (unit_depth_ > 0 && open_.size() == unit_depth_ + 1 && at_ - stretch_start_ >= stretch_bytes) {
      cut(at_);
    }
    open_.pop_back();
  }

  void cut(std::size_t end) {
    add_stretch(unit_depth_ > 0 ? Stretch::Role::inside : Stretch::Role::outside, end);
  }

  void add_stretch(Stretch::Role role, std::size_t end) {
    position_ = position_.after(text_.substr(counted_, stretch_start_ - counted_));
    counted_ = stretch_start_;
    outline_.stretches.push_back({role, text_.substr(stretch_start_, end - stretch_start_), position_});
    stretch_start_ = end;
  }

  static constexpr bool ends_name(char c) {
    return c <= '>' && (is_space(c) || c == '>' || c == '/' || c == '=' || c == '<' || c == '"' || c == '\'');
  }

  std::string_view take_name() {
    const std::size_t start = at_;
    std::size_t end = start;
    while (end < text_.size() && !ends_name(text_[end])) ++end;
    at_ = end;
    return text_.substr(start, end - start);
  }

  void note_name(std::string_view name) {
    std::string_view& recent =
        recent_names_[(name.size() * 31 + name[name.size() / 2] * 7 + name.back()) & 1023];
    if (recent == name) return;
    recent = name;
    outline_.element_names.insert(local_name(name));
  }

  void note_id(std::string_view id) {
    const std::optional<NumberedId> numbered = split_id(id);
    if (!numbered) return;
    IdTally& tally = id_prefixes_[numbered->prefix];
    ++tally.count;
    tally.highest = std::max(tally.highest, numbered->number);
  }

  void choose_id_prefix() {
    std::size_t most = 0;
    for (const auto& [prefix, tally] : id_prefixes_) {
      if (tally.count <= most) continue;
      most = tally.count;
      outline_.highest_id = {prefix, tally.highest};
    }
  }

  // pugixml would leave a reference that it does not know in the text, as if it were meant so.
  void check_references(std::size_t end) {
    constexpr std::size_t longest = 64;
    for (; ampersand_ < end; ampersand_ = text_.find('&', ampersand_ + 1)) {
      const std::string_view rest = text_.substr(ampersand_ + 1, longest);
      const std::size_t length = rest.find_first_of("; \t\r\n<&\"'");
      if (length == nowhere || rest[length] != ';') {
        fail(ampersand_, "'&' starts no reference", "in text, write it as &amp;");
      }
      const std::string_view name = rest.substr(0, length);
      if (name == "amp" || name == "lt" || name == "gt" || name == "quot" || name == "apos") continue;
      if (is_character_reference(name)) continue;
      if (name.starts_with('#')) fail(ampersand_, fmt::format("&{}; is not a character", name));
      fail(ampersand_, fmt::format("the entity &{}; is not expanded", name),
           "stepkit reads no DTD; write the text itself in its place");
    }
  }

  void require_blank(std::size_t end) const {
    const std::string_view stray = trim(text_.substr(at_, end - at_));
    if (!stray.empty()) fail(stray.data() - text_.data(), "text stands outside the root element");
  }

  static std::string_view shown(std::string_view name) { return name.substr(0, 80); }

  [[nodiscard]] std::uint64_t line_of(std::string_view piece) const {
    return Position{1, 1}.after(text_.substr(0, piece.data() - text_.data())).line;
  }

  [[noreturn]] void fail(std::size_t offset, std::string message, std::string hint = {}) const {
    throw Error(diagnose(file_, text_, offset, std::move(message), std::move(hint)));
  }

  std::string_view text_;
  const std::string& file_;
  std::size_t at_ = 0;
  std::size_t ampersand_ = nowhere;  // the next that has not been checked
  std::vector<std::string_view> open_;
  std::size_t unit_depth_ = 0;  // the size of `open_` directly inside a unit; 0 outside of one
  std::size_t stretch_start_ = 0;
  std::size_t counted_ = 0;  // the offset that `position_` is for
  Position position_{1, 1};
  std::array<std::string_view, 1024> recent_names_;  // spares most tags the hash table
  std::map<std::string_view, IdTally> id_prefixes_;
  Outline outline_;
};

}  // namespace

std::optional<NumberedId> split_id(std::string_view id) {
  if (id.starts_with('#')) id.remove_prefix(1);
  const std::size_t letters =
      std::find_if(id.begin(), id.end(), [](char c) { return is_digit(c); }) - id.begin();
  const std::string_view digits = id.substr(letters);
  Id number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error != std::errc() || end != digits.data() + digits.size()) return std::nullopt;
  // i01 and i1 are two ids.
  if (number > limits::instance_number || (digits[0] == '0' && digits.size() > 1)) return std::nullopt;
  return NumberedId{id.substr(0, letters), number};
}

std::size_t Outline::unit_count() const {
  return std::count_if(stretches.begin(), stretches.end(),
                       [](const Stretch& each) { return each.role == Stretch::Role::unit_tag; });
}

Outline outline_of(std::string_view text, const std::string& file, const OutlineOptions& options) {
  return TagScanner(text, file).scan(options);
}

}  // namespace step::part28
