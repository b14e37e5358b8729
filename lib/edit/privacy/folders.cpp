#include "edit/privacy/folders.hpp"

#include <algorithm>
#include <optional>

#include "base/paths.hpp"
#include "base/text.hpp"

namespace step::edit {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view slashes = "/\\";

bool is_slash(char c) { return c == '/' || c == '\\'; }
bool is_one_of(char c, std::string_view set) { return set.find(c) != nowhere; }
bool is_beyond_ascii(char c) { return static_cast<unsigned char>(c) > 127; }
bool is_word_byte(char c) { return is_name_character(c) || is_beyond_ascii(c); }

struct Root {
  std::size_t length = 0;  // with its slashes
  // Plant design systems name their pipes /100-B-1/B1, so not all that starts with a slash is a path.
  bool is_certain = true;
};

std::optional<Root> root_of(std::string_view text) {
  const auto past_slashes = [&](std::size_t from) {
    return std::min(text.find_first_not_of(slashes, from), text.size());
  };
  const std::size_t slash = text.substr(0, 40).find_first_of(slashes);
  if (slash == nowhere) return std::nullopt;
  const std::string before = to_lower(text.substr(0, slash));
  for (const std::string_view scheme : {"file:", "smb:", "nfs:", "afp:"})
    if (before == scheme) return Root{past_slashes(slash)};
  if (slash == 2 && is_letter(text[0]) && text[1] == ':') return Root{past_slashes(slash), text[2] == '\\'};
  if (before.starts_with('~') && (slash == 1 || is_letter(before[1])) &&
      std::all_of(before.begin() + 1, before.end(), is_name_character))
    return Root{slash + 1, slash == 1};
  if (slash != 0) return std::nullopt;
  if (text.starts_with(R"(\\?\)")) return Root{4};
  const std::size_t length = past_slashes(0);
  if (length == text.size() || !(is_word_byte(text[length]) || text[length] == '.')) return std::nullopt;
  if (text[0] == '\\') return length > 1 ? std::optional(Root{length}) : std::nullopt;
  const std::string_view top = text.substr(length, text.substr(length, 40).find('/'));
  constexpr std::string_view system_folders[] = {"home", "Users", "root", "tmp",     "var",
                                                 "mnt",  "media", "opt",  "srv",     "usr",
                                                 "net",  "nfs",   "afs",  "Volumes", "private"};
  return Root{length, length > 1 || std::ranges::find(system_folders, top) != std::end(system_folders)};
}

// Where the first name with an extension ends, as in "arm v2.prt, drill"; nowhere if there is none.
std::size_t end_of_file_name(std::string_view segment) {
  constexpr std::size_t longest_extension = 10;
  for (std::size_t dot = segment.find('.', 1); dot != nowhere; dot = segment.find('.', dot + 1)) {
    const std::size_t end =
        std::find_if_not(segment.begin() + dot + 1, segment.end(), is_name_character) - segment.begin();
    const std::string_view extension = segment.substr(dot + 1, end - dot - 1);
    if (extension.size() <= longest_extension && std::ranges::any_of(extension, is_letter) &&
        !(is_digit(segment[dot - 1]) && is_digit(extension[0])))
      return end;
  }
  return nowhere;
}

// Whether words read as the name of a folder, like "Program Files (x86)", and not as a sentence that goes on.
bool reads_as_name(std::string_view folder) {
  const std::vector<std::string_view> words = split(folder, ' ');
  const auto starts_name = [](std::string_view word) {
    return !word.empty() &&
           (is_upper(word[0]) || is_digit(word[0]) || is_one_of(word[0], "(-&_") || is_beyond_ascii(word[0]));
  };
  for (std::size_t i = 1; i < words.size(); ++i) {
    const bool joins_names = words[i] == "and" && i + 1 < words.size() && starts_name(words[i - 1]);
    // A number and a unit, as in "12 N/mm", are text.
    if ((!starts_name(words[i]) && !joins_names) || words[i - 1].ends_with('.') ||
        (i > 1 && !words[i - 1].empty() && is_digit(words[i - 1][0])))
      return false;
  }
  return true;
}

// One candidate, from its root to the end of its line or of its quotation.
class PathReading {
 public:
  // `stands_alone`: nothing else is in the text, or between the quotes.
  PathReading(std::string_view text, Root root, bool stands_alone)
      : text_(text), root_(root), stands_alone_(stands_alone), last_name_(root.length) {
    while (take_folder()) ++folders_;
  }

  // How many bytes at the start are root and folders; 0 if this is no path, and nothing if that is unsure.
  [[nodiscard]] std::optional<std::size_t> private_length() const {
    const std::string_view rest = segment();
    const std::size_t file_end = end_of_file_name(rest);
    const bool has_file =
        file_end != nowhere && (stands_alone_ || rest.substr(0, file_end).find_first_of(",(") == nowhere);
    if (!root_.is_certain && !is_probable(has_file, file_end))
      return is_possible() ? std::nullopt : std::optional<std::size_t>(0);
    if (folders_ == 0 && is_slash(text_[0])) return is_unsure_ ? std::nullopt : std::optional<std::size_t>(0);
    if (is_unsure_) return std::nullopt;
    if (!is_in_homes_ || (has_file && has_known_extension(rest.substr(0, file_end)))) return last_name_;
    // The name of a home is that of its owner.
    const std::string_view owner = trim(rest.substr(0, rest.find(',')));
    if (owner.find(' ') != nowhere && !(stands_alone_ && reads_as_name(owner))) return std::nullopt;
    return last_name_ + owner.size();
  }

  [[nodiscard]] std::size_t extent() const { return last_name_ + segment().size(); }

 private:
  // From the last name up to a slash, or to what no name holds.
  [[nodiscard]] std::string_view segment() const {
    const std::string_view rest = text_.substr(last_name_);
    // A drive may follow file:///
    const bool has_drive =
        folders_ == 0 && rest.size() > 2 && is_letter(rest[0]) && rest[1] == ':' && is_slash(rest[2]);
    return rest.substr(0, has_drive ? 2 : rest.find_first_of("/\\;:\"<>|*?\t"));
  }

  bool take_folder() {
    const std::string_view name = segment();
    const std::size_t end = last_name_ + name.size();
    if (end == text_.size() || !is_slash(text_[end]) || name.starts_with(' ') || name.ends_with(' '))
      return false;
    if (name.find_first_of(" ,") != nowhere && !is_folder_with_spaces(name, text_[end])) return false;
    const std::string lower = to_lower(name);
    is_in_homes_ = lower == "home" || lower == "users" || lower == "documents and settings";
    last_name_ = std::min(text_.find_first_not_of(slashes, end), text_.size());
    return true;
  }

  // The slash after these words belongs to the path, or else to the text after it, as in "1/4 inch".
  bool is_folder_with_spaces(std::string_view name, char slash) {
    const char own_slash = text_[last_name_ - 1];
    const std::size_t file_end = end_of_file_name(name);
    if (file_end < name.size() && has_known_extension(name.substr(0, file_end))) return false;
    const bool leads_to_file = end_of_file_name(text_.substr(last_name_ + name.size())) != nowhere;
    if (slash == own_slash) {
      const bool is_short = std::ranges::count(name, ' ') < 3 && name.find(',') == nowhere;
      if (stands_alone_ &&
          (slash == '\\' || (is_short && leads_to_file && name.find_first_of("0123456789") == nowhere)))
        return true;
      if (reads_as_name(name) && (slash == '\\' || (leads_to_file && name.find(',') == nowhere))) return true;
    }
    is_unsure_ = slash == own_slash ? file_end >= name.size() || slash == '\\' : leads_to_file;
    return false;
  }

  // For a root that need not be one.
  [[nodiscard]] bool is_probable(bool has_file, std::size_t file_end) const {
    if (!has_file) return text_[0] != '/' && folders_ > 0;
    const std::string_view path = text_.substr(0, last_name_ + file_end);
    return has_known_extension(path) || std::ranges::any_of(segment().substr(0, file_end), is_lower);
  }

  [[nodiscard]] bool is_possible() const {
    const std::string_view folders = text_.substr(0, last_name_);
    return (folders_ > 1 || (folders_ == 1 && is_unsure_)) && std::ranges::any_of(folders, is_lower);
  }

  std::string_view text_;
  Root root_;
  bool stands_alone_;
  std::size_t last_name_;  // where it starts
  std::size_t folders_ = 0;
  bool is_in_homes_ = false;  // the last folder holds the users' homes
  bool is_unsure_ = false;
};

}  // namespace

WithoutFolders remove_folders(std::string_view text, TextRole role) {
  // No system allows a longer path, and the bound keeps the time linear.
  constexpr std::size_t longest_path = 4096;
  WithoutFolders result;
  std::size_t copied = 0;
  const std::size_t last_slash = text.find_last_of(slashes);
  for (std::size_t at = 0; last_slash != nowhere && at <= last_slash; ++at) {
    const char before = at == 0 ? ' ' : text[at - 1];
    const bool follows_label =
        before == ':' && at > 2 && is_word_byte(text[at - 3]) && !text.substr(at).starts_with("//");
    const bool starts_word = is_one_of(before, " \t\r\n\"'=(<[{,;|") || follows_label ||
                             (is_beyond_ascii(before) && !is_slash(text[at]));
    std::optional<Root> root = starts_word ? root_of(text.substr(at)) : std::nullopt;
    if (!root) continue;
    std::string_view candidate = text.substr(at, longest_path);
    // Some exporters wrap a long file name.
    if (role == TextRole::prose || at > 0) candidate = candidate.substr(0, candidate.find_first_of("\r\n"));
    const std::size_t quote_end =
        is_one_of(before, "\"'<") ? candidate.find(before == '<' ? '>' : before) : nowhere;
    candidate = candidate.substr(0, quote_end);
    const std::string_view last = last_component(trim(candidate));
    const std::size_t file_end = end_of_file_name(last);
    const bool ends_as_path = file_end == nowhere ? reads_as_name(last) : last.find(' ', file_end) == nowhere;
    const bool is_whole = candidate.size() == text.size() - at && trim(text.substr(0, at)).empty();
    root->is_certain = root->is_certain || (is_whole && role == TextRole::location);
    root->length = std::min(root->length, candidate.size());
    const PathReading path(
        candidate, *root, (is_whole || quote_end != nowhere) && (ends_as_path || role == TextRole::location));
    const std::optional<std::size_t> length = path.private_length();
    if (!length && result.unsure.empty()) result.unsure = candidate.substr(0, path.extent());
    if (length.value_or(0) == 0) continue;
    result.text += text.substr(copied, at - copied);
    copied = at + length.value_or(0);
    at = copied - 1;
  }
  result.text += text.substr(copied);
  return result;
}

}  // namespace step::edit
