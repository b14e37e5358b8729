// step-to-xml: write a STEP file as ISO 10303-28 XML, or derive the XML Schema for it.

#include "cli/tool.hpp"
#include "formats/part28/part28.hpp"

namespace {

struct HeaderKeeper : step::Sink {
  void begin(const step::Header& read) override { header = read; }
  void consume(const step::Batch& /*batch*/, step::Prepared& /*prepared*/) override {}

  step::Header header;
};

}  // namespace

int main(int argc, char** argv) {
  step::Tool tool{"step-to-xml", "Write a STEP file as ISO 10303-28 XML"};
  tool.example("step-to-xml part.stp -o part.xml", "the default binding");
  tool.example("step-to-xml --xsd part.stp -o part.xsd", "the XML Schema that part.xml satisfies");
  tool.example("step-to-xml --binding ifcxml2x3 --schema IFC2X3.exp house.ifc", "ifcXML");

  std::string binding = "default";
  bool xsd = false;
  step::part28::XmlOptions options;
  tool.choice("--binding", {"default", "ifcxml2x3"}, binding, "The configuration of Part 28 to write");
  tool.option("--namespace", "URI", options.target_namespace, "The namespace of the schema's elements");
  tool.flag("--xsd", xsd, "Write the XML Schema for FILE, or for --schema, instead of the data");
  tool.takes_file();
  tool.writes_file();

  return tool.run(argc, argv, [&] {
    tool.require_output_format(step::Format::xml);
    if (binding == "ifcxml2x3") {
      if (xsd)
        throw step::Error("--xsd derives the default binding only", "buildingSMART publishes IFC2X3.xsd");
      options.configuration = step::part28::Configuration::ifcxml2x3;
    }
    if (xsd) {
      HeaderKeeper file;
      if (!tool.schemas().chosen()) tool.open().read(file);
      step::part28::write_xsd(file.header, tool.write_context(false), options);
    } else {
      step::Source source = tool.open();
      source.read(*step::part28::make_writer(tool.write_context(), options));
    }
    return step::Exit::success;
  });
}
