#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/json/tree.hpp"

namespace step::json {
namespace {

// Hands the input to the parser byte by byte, and knows where it is.
class ByteFeed {
 public:
  struct Iterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = char;

    char operator*() const { return feed->current(); }
    Iterator& operator++() {
      feed->advance();
      return *this;
    }
    // Only ever compared with the end.
    bool operator==(const Iterator& /*end*/) const { return feed->at_end(); }

    ByteFeed* feed;
  };

  ByteFeed(TextWindow& window, const std::string& file) : window_(window), file_(file) {}

  bool at_end() { return at_ == block_.size() && !refill(); }
  [[nodiscard]] char current() const { return block_[at_]; }
  void advance() {
    if (block_[at_++] != '\n') return;
    previous_line_start_ = std::exchange(line_start_, offset());
    ++line_;
  }
  // Of the byte that was read last.
  [[nodiscard]] Position position() const {
    if (line_ > 1 && offset() == line_start_) return {line_ - 1, offset() - previous_line_start_};
    return {line_, std::max<std::uint64_t>(offset() - line_start_, 1)};
  }
  void note_token() { token_start_ = offset(); }

  // Lets `visit` use the window, and goes on where it leaves the cursor.
  void lend(const std::function<void(StreamParser::Cursor&)>& visit) {
    StreamParser::Cursor cursor{
        offset(), {line_, offset() - line_start_ + 1}, at_ > 0 && block_[at_ - 1] == '}'};
    visit(cursor);
    line_ = cursor.position.line;
    line_start_ = cursor.offset + 1 - cursor.position.column;
    token_start_ = cursor.offset;
    look_from(cursor.offset);
  }

  [[noreturn]] void fail(std::string message, std::string hint = {}) const {
    const std::size_t before = std::min<std::uint64_t>(offset(), StreamParser::context);
    const std::string_view around =
        block_.empty() ? "" : window_.look(offset() - before, 2 * StreamParser::context);
    Diagnostic diagnostic =
        diagnose(file_, around, std::max<std::size_t>(before, 1) - 1, std::move(message), std::move(hint));
    diagnostic.position = position();
    throw Error(std::move(diagnostic));
  }

 private:
  [[nodiscard]] std::uint64_t offset() const { return block_offset_ + at_; }

  bool refill() {
    // A character of a string may be spelled with six bytes.
    if (offset() - token_start_ > 6 * limits::token_bytes) {
      fail(fmt::format("a token is longer than the limit of {} MiB", limits::token_bytes >> 20));
    }
    look_from(offset());
    if (block_.empty()) window_.require_true_end();
    return !block_.empty();
  }

  void look_from(std::uint64_t start) {
    block_offset_ = start;
    at_ = 0;
    window_.release(start - std::min<std::uint64_t>(start, StreamParser::context));
    block_ = window_.look(start, std::size_t{64} << 10);
  }

  TextWindow& window_;
  const std::string& file_;
  std::string_view block_;
  std::size_t at_ = 0;
  std::uint64_t block_offset_ = 0;
  std::uint64_t line_ = 1;
  std::uint64_t line_start_ = 0;
  std::uint64_t previous_line_start_ = 0;
  std::uint64_t token_start_ = 0;
};

// Receives the library's events.
class TreeBuilder {
 public:
  using Type = Tree::Type;

  TreeBuilder(StreamParser& result, ByteFeed& feed,
              const std::function<void(StreamParser::Cursor&)>& on_instance)
      : result_(result), feed_(feed), on_instance_(on_instance) {}

  bool null() { return scalar(Type::null, {}); }
  bool boolean(bool truth) { return scalar(Type::truth, truth ? "true" : "false"); }
  // Only a number with a minus comes this way. jq writes the real -0.0 as -0.
  bool number_integer(std::int64_t number) {
    return scalar(Type::integer, number == 0 ? "-0" : std::to_string(number));
  }
  bool number_unsigned(std::uint64_t number) { return scalar(Type::integer, std::to_string(number)); }
  // An integer beyond 64 bits comes this way too.
  bool number_float(double /*number*/, const std::string& digits) {
    return scalar(digits.find_first_of(".eE") == std::string::npos ? Type::integer : Type::real, digits);
  }
  bool string(const std::string& text) { return scalar(Type::string, text); }
  bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool key(std::string& text) {
    key_.swap(text);
    return true;
  }

  bool start_object(std::size_t /*size*/) {
    if (place_ != Place::before) return open(Type::object);
    place_ = Place::in_top;
    return true;
  }
  bool start_array(std::size_t /*size*/) {
    if (place_ != Place::in_top || !open_.empty() || key_ != "instances") return open(Type::array);
    if (std::exchange(result_.has_instances_key, true)) feed_.fail("the key \"instances\" is given twice");
    key_.clear();
    place_ = Place::in_instances;
    return true;
  }
  bool end_object() { return close(Place::after); }
  bool end_array() { return close(Place::in_top); }

  bool parse_error(std::size_t /*offset*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) {
    std::string_view reason = error.what();
    reason.remove_prefix(reason.find(" - ") != std::string_view::npos ? reason.find(" - ") + 3
                                                                      : reason.find("] ") + 2);
    reason = reason.substr(0, std::min<std::size_t>(reason.find("; last read"), 200));
    if (feed_.at_end())
      feed_.fail("the JSON ends too early", "it may be cut short, or the tool that wrote it failed");
    feed_.fail(fmt::format("bad JSON: {}", reason), reason.find("UTF-8") == std::string_view::npos
                                                        ? ""
                                                        : "name the file's code page with --encoding");
  }

 private:
  enum class Place { before, in_top, in_instances, after };

  Tree& tree() { return place_ == Place::in_top ? result_.top : result_.instances; }

  void add(Type type, std::string_view text) {
    Tree& into = tree();
    if (open_.empty()) value_start_ = into.text.size() + into.items.size();
    if (into.text.size() + into.items.size() - value_start_ > limits::instance_bytes) {
      feed_.fail(fmt::format("an instance is larger than the limit of {} MiB", limits::instance_bytes >> 20));
    }
    const Position position = feed_.position();
    into.items.push_back(
        {into.text.size(), static_cast<std::uint32_t>(key_.size()), static_cast<std::uint32_t>(text.size()),
         0, static_cast<std::uint32_t>(position.line), static_cast<std::uint32_t>(position.column), type});
    (into.text += key_) += text;
    key_.clear();
    feed_.note_token();
  }

  bool scalar(Type type, std::string_view text) {
    add(type, text);
    return value_ended();
  }

  bool open(Type type) {
    // The levels of an instance's own keys come on top of those of its values.
    if (open_.size() > limits::nesting + 8)
      feed_.fail(fmt::format("values nest more than {} deep", limits::nesting));
    add(type, {});
    open_.push_back(tree().items.size() - 1);
    return true;
  }

  bool close(Place outside) {
    if (open_.empty()) {
      place_ = outside;
      return true;
    }
    tree().items[open_.back()].span = tree().items.size() - open_.back() - 1;
    open_.pop_back();
    return value_ended();
  }

  bool value_ended() {
    if (open_.empty() && place_ != Place::in_top) feed_.lend(on_instance_);
    return true;
  }

  StreamParser& result_;
  ByteFeed& feed_;
  const std::function<void(StreamParser::Cursor&)>& on_instance_;
  Place place_ = Place::before;
  std::string key_;
  std::vector<std::size_t> open_;
  std::size_t value_start_ = 0;
};

}  // namespace

void StreamParser::parse(TextWindow& window, const std::string& file,
                         const std::function<void(StreamParser::Cursor&)>& on_instance) {
  ByteFeed feed(window, file);
  TreeBuilder builder(*this, feed, on_instance);
  for (;;) {
    while (!feed.at_end() && is_space(feed.current())) feed.advance();
    if (feed.at_end()) return;
    if (has_instances_key || feed.current() != '{') {
      feed.advance();
      feed.fail(has_instances_key ? "text follows the end of the JSON document" : "expected a JSON object");
    }
    // Not strict: the parser stops at the object's end and reads nothing further.
    nlohmann::json::sax_parse(ByteFeed::Iterator{&feed}, ByteFeed::Iterator{&feed}, &builder,
                              nlohmann::json::input_format_t::json, false);
  }
}

}  // namespace step::json
