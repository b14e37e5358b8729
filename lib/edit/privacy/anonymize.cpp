#include "edit/privacy/anonymize.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "base/letters.hpp"
#include "base/paths.hpp"
#include "edit/draft.hpp"
#include "edit/privacy/folders.hpp"
#include "edit/privacy/mail.hpp"
#include "edit/privacy/name_finder.hpp"

namespace step::edit {
namespace {

constexpr std::string_view private_fields[] = {"author", "organization", "authorization"};

std::vector<std::string> texts_in(Value value) {
  std::vector<std::string> texts;
  for (const Token& token : value.tokens())
    if (token.kind() == Kind::string) texts.push_back(value.at(&token).string());
  return texts;
}

// Plans all changes first, so that --strict fails before anything is written.
class Anonymizer {
 public:
  explicit Anonymizer(express::Population& data)
      : model_(data.model()), data_(data), header_(model_.header()), draft_(model_) {}

  void run(Sink& sink) {
    clear_header_fields();
    collect_names();
    choose_pseudonyms("person", {"PERSON", "IFCPERSON"});
    choose_pseudonyms("organization", {"ORGANIZATION", "IFCORGANIZATION"});
    choose_pseudonyms("address", {"ADDRESS", "IFCPOSTALADDRESS", "IFCTELECOMADDRESS"});
    hide_site();
    for (const Instance entity : header_.entities) review(entity, false);
    for (const Instance anchor : model_.header().anchors) review(anchor, false);
    for (ExternalReference& reference : header_.references)
      reference.uri = cleaned(reference.uri, TextRole::location, {}, "a reference");
    for (const Instance instance : model_) review(instance, true);
    report();

    Builder entities;
    for (const Instance entity : header_.entities) {
      draft_.copy_records(entities.begin_instance(0), entity);
      entities.end_instance();
    }
    header_.entities = std::move(entities.batch());
    header_.comments.clear();
    send({&draft_, 1}, header_, sink, data_.diagnostics());
  }

 private:
  void clear_header_fields() {
    for (const std::string_view field : private_fields) {
      for (const std::string& text : header_.field(field)) changed_texts_ += trim(text).empty() ? 0 : 1;
      header_.set_field(field, {});
    }
    // The name of the file is a path even without a root, unless it reads like 'cover L/R'.
    for (const std::string& name : header_.field("name")) {
      const std::string_view folders =
          std::string_view(name).substr(0, name.size() - last_component(name).size());
      if (folders.empty() || is_absolute_path(name) || !has_known_extension(name) ||
          (folders.ends_with('/') && folders.find(' ') != std::string_view::npos))
        continue;
      header_.set_field("name", {name.substr(folders.size())});
      ++changed_texts_;
    }
  }

  // Exporters often give their own name as the author or the organization.
  void collect_names() {
    std::vector<std::string> exporters = header_.field("originating_system");
    append(exporters, header_.field("preprocessor_version"));
    for (const Instance application : data_.all({"IFCAPPLICATION"})) {
      append(exporters, texts_in(application.arguments()));
      append(exporters, texts_in(model_.follow(application[0]).arguments()));
    }
    const auto add = [&](const std::string& name) {
      const bool is_own = std::ranges::none_of(
          exporters, [&](const std::string& exporter) { return starts_with_name(exporter, name); });
      return is_own && names_.add(name);
    };
    for (const std::string_view field : private_fields) {
      for (const std::string& name : model_.header().field(field)) {
        if (add(name) && field == "author" && find_mail_addresses(name).empty())
          add(std::string(split(trim(name), ' ').back()));
      }
    }
    for (const Instance person : data_.all({"PERSON", "IFCPERSON"})) {
      for (std::size_t i = 0; i < 3; ++i) add(person[i].string());
      add(person[1].string() + ' ' + person[2].string());
    }
    for (const Instance organization : data_.all({"ORGANIZATION", "IFCORGANIZATION"})) {
      for (std::size_t i = 0; i < 2; ++i) add(organization[i].string());
    }
    for (const Instance address : data_.all({"ADDRESS"})) add(data_.text(address, "street"));
    for (const Instance address : data_.all({"IFCPOSTALADDRESS"}))
      std::ranges::for_each(texts_in(address[4]), add);
  }

  // Counted in the order of their texts, so that the numbering of the file does not show.
  void choose_pseudonyms(std::string_view stem, EntityNames entities) {
    std::map<std::vector<std::string>, std::vector<Id>> alike;
    for (const Instance instance : data_.all(entities)) {
      std::vector<std::string> texts;
      for (const Record record : instance.records()) append(texts, texts_in(record.arguments));
      alike[texts].push_back(instance.id());
    }
    std::size_t count = 0;
    for (const auto& [texts, ids] : alike) {
      ++count;
      for (const Id id : ids) pseudonyms_[id] = fmt::format("{}-{}", stem, count);
    }
  }

  // IFC's attributes go by position, since its schema is seldom at hand.
  void hide_site() {
    constexpr std::size_t latitude = 9;
    constexpr std::size_t land_title = 12;
    constexpr std::size_t eastings = 2;
    for (const Instance site : data_.all({"IFCSITE"})) {
      for (std::size_t i = latitude; i < land_title; ++i) {
        if (!site[i].is(Kind::unset)) replace_coordinate(site[i], Value());
      }
      hide(site[land_title]);
    }
    for (const Instance conversion :
         data_.all({"IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED", "IFCRIGIDOPERATION"})) {
      for (std::size_t i = eastings; i < eastings + 3; ++i) hide(conversion[i]);
    }
    constexpr std::string_view telling =
        "|address|project address|site address|latitude|longitude|eastings|northings|orthogonalheight|";
    for (const Instance property : data_.all({"IFCPROPERTYSINGLEVALUE"})) {
      if (telling.find('|' + to_lower(property[0].string()) + '|') != std::string_view::npos)
        hide(property[2]);
    }
  }

  void hide(Value value) {
    value = value.untyped();
    if (value.number().value_or(0) != 0)
      replace_coordinate(value, zeros_.batch()[0][value.is(Kind::real) ? 0 : 1]);
    if (!trim(value.string()).empty()) replace_text(value, "address");
  }

  void replace_coordinate(Value value, Value by) {
    draft_.replacements[value.tokens().data()] = {&draft_, by};
    ++changed_coordinates_;
  }

  void replace_text(Value value, const std::string& text) {
    if (text != value.string() && draft_.texts.try_emplace(value.tokens().data(), text).second)
      ++changed_texts_;
  }

  void review(Instance instance, bool is_data) {
    const auto pseudonym = is_data ? pseudonyms_.find(instance.id()) : pseudonyms_.end();
    for (const Token& token : instance.tokens()) {
      if (token.kind() != Kind::string || token.length() == 0 || draft_.texts.contains(&token)) continue;
      const Value value = instance.value_at(&token);
      const std::string text = value.string();
      if (trim(text).empty()) continue;
      if (pseudonym != pseudonyms_.end()) {
        replace_text(value, pseudonym->second);
        continue;
      }
      const bool is_file_name =
          instance.type().name() == "FILE_NAME" && &token == instance[0].tokens().data();
      const bool locates =
          is_file_name ||
          (is_data && data_.is(instance, {"DOCUMENT_FILE", "EXTERNAL_SOURCE",
                                          "APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT", "DIGITAL_FILE",
                                          "EXTERNAL_SOURCE_IDENTIFICATION", "IFCDOCUMENTREFERENCE",
                                          "IFCLIBRARYREFERENCE", "IFCIMAGETEXTURE"}));
      std::string result = cleaned(text, locates ? TextRole::location : TextRole::prose, instance,
                                   is_data ? "" : instance.type().name());
      if (result != text) draft_.texts[&token] = std::move(result);
    }
  }

  // `place` names what holds the text, unless that is an instance of the data.
  std::string cleaned(const std::string& text, TextRole role, Instance owner, std::string_view place) {
    const WithoutFolders shortened = remove_folders(text, role);
    std::string result;
    const char* copied = shortened.text.data();
    for (const std::string_view address : find_mail_addresses(shortened.text)) {
      const std::size_t number =
          mail_numbers_.try_emplace(fold_case(address), mail_numbers_.size() + 1).first->second;
      result.append(copied, address.data()).append(fmt::format("email-{}", number));
      copied = address.data() + address.size();
    }
    result.append(copied, shortened.text.data() + shortened.text.size());
    changed_texts_ += result != text ? 1 : 0;
    const auto tell = [&](const std::string& what) {
      const std::string holder =
          place.empty() ? fmt::format("#{} ({})", owner.id(), owner.type_name()) : std::string(place);
      data_.diagnostics().advise({.file = header_.file,
                                  .position = position_of_(owner),
                                  .message = holder + what,
                                  .always_shown = true});
      ++remaining_;
    };
    if (!shortened.unsure.empty())
      tell(fmt::format(" may hold a path whose end is unclear, and keeps it: '{:.80}'", shortened.unsure));
    if (owner.type().name() == "FILE_SCHEMA") return result;
    for (const std::string& name : names_.find_in(result)) tell(fmt::format(" still mentions '{}'", name));
    return result;
  }

  void report() {
    if (data_.diagnostics().strict && remaining_ > 0)
      throw Error({header_.file,
                   {},
                   fmt::format("{} would remain", counted(remaining_, "name or path", "names or paths")),
                   "edit those texts, or leave out --strict"});
    std::string message = "changed " + counted(changed_texts_, "text");
    if (changed_coordinates_ > 0) message += ", removed " + counted(changed_coordinates_, "site coordinate");
    if (!header_.comments.empty()) message += ", dropped " + counted(header_.comments.size(), "comment");
    data_.note(message);
  }

  static Builder make_zeros() {
    Builder zeros;
    zeros.begin_instance(0).begin_record(Keyword("ZEROS")).real(0).integer(0).end_record().end_instance();
    return zeros;
  }

  const Model& model_;
  express::Population& data_;
  Header header_;
  Draft draft_;
  Builder zeros_ = make_zeros();  // a real and an integer
  std::unordered_map<Id, std::string> pseudonyms_;
  std::unordered_map<std::string, std::size_t> mail_numbers_;
  NameFinder names_;
  PositionCursor position_of_;
  std::size_t changed_texts_ = 0;
  std::size_t changed_coordinates_ = 0;
  std::size_t remaining_ = 0;
};

}  // namespace

void anonymize(express::Population& data, Sink& sink) { Anonymizer(data).run(sink); }

}  // namespace step::edit
