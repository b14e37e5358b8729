#include "extract/request.hpp"

#include <fmt/format.h>

#include "extract/body_cutter.hpp"
#include "extract/extractor.hpp"
#include "extract/without.hpp"
#include "product/external_parts.hpp"

namespace step::extract {
namespace {

std::vector<Index> select_or_tell(const Selector& selector, Population& data) {
  std::vector<Index> matches = select(selector, data);
  if (matches.empty()) data.note(fmt::format("nothing matches {}", selector.text()));
  return matches;
}

void write_products(Population& data, std::span<const Index> matches, const ExtractTarget& target) {
  Extractor extractor(data);
  const std::vector<Instance> chosen = extractor.accepted(matches);
  extractor.warn_of_external_parts(chosen);
  if (!target.folder) return extractor.extract(chosen, target.writer());
  SplitFolder folder = target.folder();
  for (const Instance& instance : chosen) {
    std::string label = identifier_of(data, instance);
    if (label.find_first_not_of(' ') == std::string::npos) label = name_of(data, instance);
    folder.add(label, [&](Sink& sink) { extractor.extract({&instance, 1}, sink); });
  }
}

bool write_bodies(Population& data, std::span<const Index> matches, const ExtractTarget& target,
                  SchemaFinder& schemas) {
  BodyCutter cutter(data, schemas);
  const std::vector<NamedBody> bodies = cutter.bodies_for(data.model().at(matches));
  warn_of_external_parts(data);
  if (bodies.empty()) {
    data.note("there is no body to write");
  } else if (target.folder) {
    SplitFolder folder = target.folder();
    for (const NamedBody& body : bodies)
      folder.add(body.identifier, [&](Sink& sink) { cutter.extract(body, sink); });
  } else if (bodies.size() == 1) {
    cutter.extract(bodies[0], target.writer());
  } else {
    throw Error({.file = data.model().header().file,
                 .message = fmt::format("there are {} bodies, and each needs a file", bodies.size()),
                 .hint = fmt::format("add --split DIR, or select one body, such as '#{}'",
                                     bodies[0].body.item.id())});
  }
  return !bodies.empty();
}

}  // namespace

bool write_extracts(Model model, const ExtractRequest& request, const ExtractTarget& target,
                    SchemaFinder& schemas, Diagnostics& diagnostics) {
  std::optional<Population> data = read_product_data(model, schemas, diagnostics);
  if (!request.unwanted.empty()) {
    std::vector<Instance> unwanted;
    for (const Selector& selector : request.unwanted) {
      const std::vector<Index> matches = select_or_tell(selector, *data);
      if (matches.empty()) return false;
      append(unwanted, model.at(matches));
    }
    const express::Schema* schema = data->schema();
    model = without_components(*data, unwanted, schemas);
    data.emplace(model, schema, schemas, diagnostics);
    if (!request.wanted && !request.bodies && !target.folder) {
      warn_of_external_parts(*data);
      model.send_to(target.writer());
      return true;
    }
  }
  const std::vector<Index> matches = select_or_tell(request.wanted.value_or(Selector("PRODUCT")), *data);
  if (matches.empty()) return false;
  if (request.bodies) return write_bodies(*data, matches, target, schemas);
  write_products(*data, matches, target);
  return true;
}

}  // namespace step::extract
