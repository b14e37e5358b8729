#include <fmt/format.h>

#include "base/xml_text.hpp"
#include "express/catalog.hpp"
#include "formats/part28/header_fields.hpp"
#include "formats/part28/lexical.hpp"
#include "formats/part28/write/instance_writer.hpp"
#include "part21/writer.hpp"

namespace step::part28 {
namespace {

std::string header_element(const Header& header, Configuration configuration) {
  const bool is_default = configuration == Configuration::default_binding;
  const std::string_view name = is_default ? "exp:header" : "ex:iso_10303_28_header";
  std::string text = fmt::format("<{}>\n", name);
  for (const HeaderElement& element : header_elements) {
    const std::vector<std::string> texts = shown_texts(header, element, configuration);
    if (texts.empty()) continue;
    std::string content = xml_text(texts.front());
    if (is_default && element.has_address()) {
      content = fmt::format("<name>{}</name><address>", content);
      for (const std::string& line : std::span(texts).subspan(1)) {
        content += fmt::format("<address_line>{}</address_line>", xml_text(line));
      }
      content += "</address>";
    }
    text += fmt::format("  <{0}{1}>{2}</{0}{1}>\n", is_default ? "" : "ex:", element.name, content);
  }
  return text + fmt::format("</{}>\n", name);
}

// The header element has no place for FILE_SCHEMA, comments and much else. As a processing instruction the
// rest troubles no validator.
std::string header_instruction(const Header& header) {
  StringOutput start;
  part21::Writer(start).begin(header);
  return fmt::format("<?stepkit-header {}?>\n", percent_encode(start.text));
}

std::string section_instruction(const Section& section) {
  std::string text = "<?stepkit-section";
  if (section.name) text += fmt::format(" name=\"{}\"", percent_encode(*section.name, true));
  for (const std::string& schema : section.schemas) {
    text += fmt::format(" schema=\"{}\"", percent_encode(schema, true));
  }
  return text + "?>\n";
}

class XmlFileWriter : public Sink {
 public:
  XmlFileWriter(const WriteContext& context, XmlOptions options)
      : context_(context), options_(std::move(options)), names_(options_.configuration) {}

  void begin(const Header& header) override {
    file_ = header.file;
    schema_ = names_.is_default() ? context_.find_schema(header) : &context_.schemas.require(header);
    target_ = target_of(schema_, header, context_.schemas, options_);
    check_schema(header);
    if (!header.anchors.empty()) warn_of_extension("an ANCHOR section");
    if (!header.references.empty()) warn_of_extension("a REFERENCE section");
    header_ = header_element(header, options_.configuration) + header_instruction(header);
    queue_.emplace(context_.output, schema_, names_);
  }

  void section(const Section& section) override {
    const bool is_marked = section != Section() || sections_ > 0;
    if (is_marked) warn_of_extension("the name and the schemas of a DATA section");
    if (sections_++ == 0) {
      // Only a named section can have others after it.
      has_unit_per_section_ = names_.is_default() && section.name;
      queue_->add(opening());
    } else if (has_unit_per_section_) {
      queue_->add("</t:uos>\n" + unit_start("") + '\n');
    }
    if (is_marked) queue_->add(section_instruction(section));
  }

  void prepare(const Batch& batch, Prepared& prepared) const override {
    if (!prepared.own_state) prepared.own_state = std::make_unique<InstanceWriter>(schema_, names_);
    static_cast<InstanceWriter&>(*prepared.own_state).write(batch, prepared.warnings);
  }

  void consume(const Batch& batch, Prepared& prepared) override {
    prepared.report(file_, context_.diagnostics);
    const auto& written = static_cast<const InstanceWriter&>(*prepared.own_state);
    for (std::size_t i = 0; i < batch.size(); ++i) queue_->define(batch.entries[i].id, written.elements()[i]);
    queue_->add(written.pending());
  }

  void end(const Trailer& trailer) override {
    if (sections_ == 0) section({});
    for (const std::string& signature : trailer.signatures) {
      warn_of_extension("a SIGNATURE section");
      queue_->add(fmt::format("<?stepkit-signature content=\"{}\"?>\n", percent_encode(signature, true)));
    }
    queue_->finish();
    context_.output.write(names_.is_default() ? "</t:uos>\n" : "</uos>\n</ex:iso_10303_28>\n");
    if (has_unit_per_section_) context_.output.write("</doc:iso_10303_28>\n");
  }

 private:
  void check_schema(const Header& header) {
    const Position position = header.find("FILE_SCHEMA").position();
    if (!names_.is_default() && !target_.name.starts_with("IFC2X3") && options_.target_namespace.empty()) {
      throw Error({.file = file_,
                   .position = position,
                   .message = fmt::format("ifcXML 2x3 holds IFC2X3 data, and this is {}", target_.name),
                   .hint = "leave out --binding, or give the data a namespace of its own with --namespace"});
    }
    if (schema_) return;
    Diagnostic missing = express::missing_schema(header.schemas()).diagnostic();
    missing.file = file_;
    missing.position = position;
    missing.message += "; without it every instance needs stepkit's extension of Part 28";
    context_.diagnostics.warn(std::move(missing));
  }

  void warn_of_extension(std::string_view what) {
    if (std::exchange(last_warned_of_, what) == what) return;
    context_.diagnostics.warn(
        {.file = file_, .message = fmt::format("Part 28 can hold {} only in stepkit's extension", what)});
  }

  [[nodiscard]] std::string unit_start(std::string_view namespaces) const {
    return fmt::format(R"(<t:uos{} id="uos_{}" express="{}">)", namespaces, sections_, target_.name);
  }

  [[nodiscard]] std::string opening() const {
    const std::string_view declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    const std::string uri = xml_text(target_.uri);
    const std::string others = fmt::format(
        "\n  xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xmlns:x=\"{}\"", extension_namespace);
    if (!names_.is_default()) {
      return fmt::format(
          "{}<ex:iso_10303_28 version=\"2.0\" xmlns=\"{}\"\n"
          "  xmlns:ex=\"urn:iso.org:standard:10303:part(28):version(2):xmlschema:common\"{}>\n"
          "{}<uos id=\"uos_1\" express=\"{}\" configuration=\"i-ifc2x3\">\n",
          declaration, uri, others, header_, target_.name);
    }
    const std::string namespaces =
        fmt::format(" xmlns:t=\"{}\"\n  xmlns:exp=\"{}\"{}", uri, common_namespace, others);
    if (!has_unit_per_section_) return fmt::format("{}{}\n{}", declaration, unit_start(namespaces), header_);
    return fmt::format(
        "{}<doc:iso_10303_28 version=\"2.0\" "
        "xmlns:doc=\"urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:document\""
        "\n {}>\n{}{}\n",
        declaration, namespaces, header_, unit_start(""));
  }

  WriteContext context_;
  XmlOptions options_;
  ElementNames names_;
  const express::Schema* schema_ = nullptr;
  TargetSchema target_;
  std::string file_;
  std::string header_;
  std::optional<PendingQueue> queue_;
  std::size_t sections_ = 0;
  bool has_unit_per_section_ = false;
  std::string_view last_warned_of_;
};

}  // namespace

std::unique_ptr<Sink> make_writer(const WriteContext& context, const XmlOptions& options) {
  return std::make_unique<XmlFileWriter>(context, options);
}

}  // namespace step::part28
