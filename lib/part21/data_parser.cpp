#include "part21/data_parser.hpp"

#include "base/limits.hpp"
#include "base/text.hpp"
#include "part21/record_parser.hpp"

namespace step::part21 {
namespace {

bool starts_definition(std::string_view text) {
  if (!text.starts_with('#')) return false;
  const std::size_t digits_end = text.find_first_not_of("0123456789", 1);
  const std::size_t next = text.find_first_not_of(" \t", digits_end);
  return digits_end > 1 && next != std::string_view::npos && text[next] == '=';
}

// Where to go on after an instance that starts at `start` and fails at `fault`. A missing apostrophe may have
// swallowed the instances in between, so one that starts a line counts even there.
std::size_t find_next_statement(std::string_view text, std::size_t start, std::size_t fault) {
  bool may_start = false;
  for (std::size_t at = start + 1; at < text.size(); ++at) {
    const char c = text[at];
    if (may_start && (starts_definition(text.substr(at)) || text.substr(at).starts_with("ENDSEC;")))
      return at;
    may_start = c == '\n' || c == '\r' || (c == ';' && at >= fault) || (may_start && is_space(c));
  }
  return std::string_view::npos;
}

// No token is shorter than a byte. Room that is never written costs only address space, but that can be
// limited, so a long text is counted: a comma starts one token, and an opening bracket at most three.
std::size_t most_tokens_in(std::string_view text) {
  constexpr std::size_t worth_counting = std::size_t{16} << 20;
  constexpr std::size_t stride = 64;
  if (text.size() < worth_counting) return text.size() + 1;
  std::size_t most = 3 * stride;
  for (; text.size() >= stride; text.remove_prefix(stride)) {
    // In this form the compiler uses SIMD instructions.
    const auto count = [block = text.data()](char wanted) {
      std::uint8_t sum = 0;
      for (std::size_t i = 0; i < stride; ++i) sum += static_cast<std::uint8_t>(block[i] == wanted);
      return std::size_t{sum};
    };
    most += count(',') + 3 * count('(');
  }
  return most;
}

// Members that are skimmed are not counted, so a list that might have too many is read in full.
bool might_hold_too_long_a_list(std::string_view text) {
  return text.size() > 2 * limits::list_members &&
         static_cast<std::size_t>(std::ranges::count(text, ',')) >= limits::list_members;
}

}  // namespace

bool could_end_instance(std::string_view text, std::size_t from) {
  for (std::size_t at = text.find(';', from); at != std::string_view::npos; at = text.find(';', at + 1)) {
    std::size_t end = at;
    while (end > 0 && (text[end - 1] == '\x7F' || static_cast<unsigned char>(text[end - 1]) <= ' ')) --end;
    if (end == 0 || text[end - 1] == ')' || text[end - 1] == '/') return true;
  }
  return false;
}

std::string_view pad_with_zeros(Bytes& text) {
  std::memset(text.room(0), 0, Bytes::slack);
  return text.view();
}

DataParser::DataParser(const ParseOptions& options, std::string converted_from)
    : options_(options), converted_from_(std::move(converted_from)), fast_path_(converted_from_.empty()) {}

void DataParser::parse(std::string_view text, bool is_last) {
  batch.tokens.clear();
  batch.entries.clear();
  built_.batch().clear();
  built_text_tokens_.clear();
  faults.clear();
  end = 0;
  met_statement = false;
  Lexer lexer(text, is_last, faults);
  const bool skims = options_.skim_from != UINT32_MAX && !might_hold_too_long_a_list(text);
  if (options_.fast_path) fast_path_.expect_at_most(most_tokens_in(text));
  do {
    if (options_.fast_path) end = fast_path_.parse(text, end, batch, skims ? options_.skim_from : UINT32_MAX);
    if (!is_last && text.substr(end).starts_with('#') && !could_end_instance(text, end)) break;
  } while (end < text.size() && parse_carefully(lexer));

  if (text.data() != batch.text.data()) {
    batch.text.clear();
    batch.text += text.substr(0, end);
  }
  attach_built_text();
}

// Takes one instance, and says whether to go on.
bool DataParser::parse_carefully(Lexer& lexer) {
  std::size_t faults_before = faults.size();
  lexer.seek(end);
  try {
    const bool is_used_up = lexer.at_end_of_text();
    end = lexer.offset();
    faults_before = faults.size();
    if (is_used_up) return false;
    if (lexer.peek() != '#') {
      if (lexer.take_name() != "ENDSEC") {
        lexer.seek(end);
        lexer.fail_expecting("an instance or ENDSEC");
      }
      faults.resize(faults_before);
      met_statement = true;
      return false;
    }
    built_offsets_.clear();
    RecordParser(lexer, built_, converted_from_).instance(built_offsets_);
    take_built_instances();
    end = lexer.offset();
    return true;
  } catch (const Incomplete&) {
    built_.abandon_all();
    faults.resize(faults_before);
    return false;
  } catch (SyntaxError& error) {
    built_.abandon_all();
    faults.resize(faults_before);
    if (options_.salvage) return skip_damage(lexer, end, error.fault);
    error.suggest_salvage();
    faults.push_back(std::move(error.fault));
    return false;
  }
}

bool DataParser::skip_damage(Lexer& lexer, std::size_t start, const Fault& fault) {
  const std::size_t next = find_next_statement(lexer.text(), start, fault.offset);
  if (next == std::string_view::npos && !lexer.is_last()) return false;
  lexer.report(Fault::Effect::skipped, fault.offset, fault.message + "; skipped", "skipped instances");
  end = std::min(next, lexer.text().size());
  return true;
}

void DataParser::take_built_instances() {
  Batch& built = built_.batch();
  const auto base = static_cast<std::uint32_t>(batch.tokens.size());
  for (std::size_t i = 0; i < built.size(); ++i) {
    batch.entries.push_back({built.entries[i].id, base + built.entries[i].first_token,
                             static_cast<std::uint32_t>(built_offsets_[i])});
  }
  for (const Token token : built.tokens) {
    if (token.has_text()) built_text_tokens_.push_back(batch.tokens.size());
    batch.tokens.push_back(token);
  }
  built_.abandon_all();
}

void DataParser::attach_built_text() {
  const std::size_t base = batch.text.size();
  batch.text += built_.batch().text.view();
  for (const std::uint32_t index : built_text_tokens_) {
    const Token token = batch.tokens[index];
    batch.tokens[index] = Token::text(token.kind(), base + token.offset(), token.length(), token.spelling());
  }
}

}  // namespace step::part21
