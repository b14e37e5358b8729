#include "edit/anonymize.hpp"

#include <fmt/format.h>

#include <unordered_map>
#include <unordered_set>

#include "base/paths.hpp"
#include "base/text.hpp"
#include "edit/draft.hpp"

namespace step::edit {
namespace {

struct Party {
  std::string_view pseudonym;
  EntityNames entities;
  std::size_t name_count;  // so many of the first attributes are its id and names
};

const Party parties[] = {
    {"person", {"PERSON", "IFCPERSON"}, 3},
    {"organization", {"ORGANIZATION", "IFCORGANIZATION"}, 2},
    {"address",
     {"ADDRESS", "PERSONAL_ADDRESS", "ORGANIZATIONAL_ADDRESS", "PERSON_AND_ORGANIZATION_ADDRESS",
      "IFCPOSTALADDRESS", "IFCTELECOMADDRESS"},
     0},
};
// Any absolute path in these is one, wherever it starts.
const EntityNames file_entities = {"DOCUMENT",
                                   "DOCUMENT_FILE",
                                   "EXTERNAL_SOURCE",
                                   "APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT",
                                   "DIGITAL_FILE",
                                   "EXTERNAL_SOURCE_IDENTIFICATION",
                                   "FILE_LOCATION_IDENTIFICATION",
                                   "IFCDOCUMENTREFERENCE",
                                   "IFCDOCUMENTINFORMATION",
                                   "IFCLIBRARYREFERENCE",
                                   "IFCIMAGETEXTURE"};

void for_each_string(Instance instance, auto visit) {
  for (const Token& token : instance.tokens()) {
    if (token.kind() == Kind::string) visit(instance.value_at(&token).string());
  }
}

// Finds names that were taken out, as whole words in any case.
class NameFinder {
 public:
  void add(std::string_view name) {
    static const std::unordered_set<std::string_view> placeholders = {
        "none", "unknown", "unspecified",  "undefined", "default",
        "user", "author",  "organization", "company",   "name"};
    const std::vector<std::string> words = words_of(name);
    std::string phrase = join(words, " ");
    if (phrase.size() < 3 || words.size() > most_words || placeholders.contains(phrase) ||
        std::none_of(phrase.begin(), phrase.end(), is_letter)) {
      return;
    }
    phrases_.insert(std::move(phrase));
  }

  [[nodiscard]] std::optional<std::string> find_in(std::string_view text) const {
    if (phrases_.empty()) return std::nullopt;
    const std::vector<std::string> words = words_of(text);
    for (std::size_t first = 0; first < words.size(); ++first) {
      for (std::size_t count = 1; count <= std::min(most_words, words.size() - first); ++count) {
        std::string phrase = join(std::span(words).subspan(first, count), " ");
        if (phrases_.contains(phrase)) return phrase;
      }
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t most_words = 6;

  static std::vector<std::string> words_of(std::string_view text) {
    std::vector<std::string> words(1);
    for (const char c : text) {
      if (is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) > 127) {
        words.back() += to_lower(c);
      } else if (!words.back().empty()) {
        words.emplace_back();
      }
    }
    if (words.back().empty()) words.pop_back();
    return words;
  }

  std::unordered_set<std::string> phrases_;
};

class Anonymizer {
 public:
  explicit Anonymizer(express::Population& data)
      : model_(data.model()), data_(data), diagnostics_(data.diagnostics()) {}

  void run(Sink& sink) {
    for (const Party& party : parties) choose_pseudonyms(party);
    for (const std::string_view field : private_fields) {
      for (const std::string& name : model_.header().field(field)) names_.add(name);
    }
    Draft draft(model_);
    draft.rewrite = [&](Instance owner, Value value) { return rewrite(owner, value); };
    send({&draft, 1}, header(draft), sink, diagnostics_);
  }

 private:
  static constexpr std::array<std::string_view, 3> private_fields = {"author", "organization",
                                                                     "authorization"};

  // Counted in the order of their texts, so that the numbering of the file does not show.
  void choose_pseudonyms(const Party& party) {
    std::map<std::vector<std::string>, std::vector<Id>> alike;
    for (const Instance instance : data_.all(party.entities)) {
      std::vector<std::string> texts;
      for_each_string(instance, [&](std::string text) { texts.push_back(std::move(text)); });
      alike[texts].push_back(instance.id());
      for (std::size_t i = 0; i < party.name_count; ++i) names_.add(instance[i].string());
    }
    std::size_t count = 0;
    for (const auto& [texts, ids] : alike) {
      ++count;
      for (const Id id : ids) pseudonyms_[id] = fmt::format("{}-{}", party.pseudonym, count);
    }
  }

  std::optional<std::string> rewrite(Instance owner, Value value) {
    const std::string text = value.string();
    if (trim(text).empty()) return std::nullopt;
    const bool is_data = model_.find(owner.id()) == owner;
    if (const auto pseudonym = pseudonyms_.find(owner.id()); is_data && pseudonym != pseudonyms_.end()) {
      return pseudonym->second;
    }
    std::optional<std::string> result = without_folders(text);
    if (!result && text.starts_with('/') && data_.is(owner, file_entities)) result = bare_file_name(text);
    if (const std::optional<std::string> name = names_.find_in(result ? *result : text)) {
      const std::string place =
          is_data ? fmt::format("#{} ({})", owner.id(), owner.type_name()) : owner.type_name();
      diagnostics_.advise({.file = model_.header().file,
                           .position = position_of_(owner),
                           .message = fmt::format("{} still mentions '{}'", place, *name),
                           .kind = "names that remain"});
    }
    return result;
  }

  Header header(const Draft& draft) {
    Header header = model_.header();
    for (const std::string_view field : private_fields) header.set_field(field, {});
    for (const std::string& name : header.field("name"))
      header.set_field("name", {std::string(bare_file_name(name))});
    Builder entities;
    for (const Instance entity : header.entities) {
      draft.copy_records(entities.begin_instance(0), entity);
      entities.end_instance();
    }
    header.entities = std::move(entities.batch());
    position_of_ = {};
    for (ExternalReference& reference : header.references) {
      reference.uri = without_folders(reference.uri).value_or(reference.uri);
    }
    if (!header.comments.empty()) {
      diagnostics_.note(
          {.file = header.file, .message = "dropped " + counted(header.comments.size(), "comment")});
    }
    header.comments.clear();
    return header;
  }

  const Model& model_;
  express::Population& data_;
  Diagnostics& diagnostics_;

  std::unordered_map<Id, std::string> pseudonyms_;
  NameFinder names_;
  PositionCursor position_of_;
};

}  // namespace

void anonymize(express::Population& data, Sink& sink) { Anonymizer(data).run(sink); }

}  // namespace step::edit
