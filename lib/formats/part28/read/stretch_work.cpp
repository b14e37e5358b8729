#include "formats/part28/read/stretch_work.hpp"

namespace step::part28 {

StretchWork::StretchWork(const Preamble& preamble, NumberedId highest_id, const InverseLinks& links)
    : file_(preamble.header.file),
      highest_id_(highest_id),
      links_(links),
      finder_(preamble.schema, {}, highest_id, preamble.is_ifcxml4) {}

void StretchWork::build(const Sink& sink) {
  builder.abandon_all();
  builder.batch().clear();
  finder_.start_afresh(highest_id_);
  outcome = Outcome::built;
  try {
    if (!read_alone()) outcome = Outcome::needs_document;
    if (outcome == Outcome::built && !builder.batch().empty()) sink.prepare_afresh(builder.batch(), prepared);
  } catch (const Error&) {
    outcome = Outcome::needs_document;
  }
}

bool StretchWork::read_alone() {
  const Fragment fragment(stretch, file_, *this);
  InstanceReader instances(finder_, builder, links_);
  finder_.enter(fragment);
  std::size_t elements = 0;
  for (XmlNode node = fragment.root().first_child(); node; node = node.next_sibling()) {
    if (node.type() == pugi::node_element) {
      instances.read(node);
      ++elements;
    } else if (node.type() == pugi::node_pi) {
      outcome = Outcome::needs_order;
    } else {
      fragment.require_blank(node);
    }
  }
  has_nested_instances = builder.batch().size() > elements;
  return !finder_.numbering().has_given_numbers() && instances.take_links().empty();
}

}  // namespace step::part28
