#include "draw/page.hpp"

#include <algorithm>

#include "base/embedded.hpp"
#include "base/json_writer.hpp"
#include "base/xml_text.hpp"
#include "draw/svg.hpp"

namespace step::draw {
namespace {

std::string_view page_file(std::string_view name) {
  const std::string path = "draw/page/" + std::string(name);
  const std::span files = embedded_files();
  return std::find_if(files.begin(), files.end(), [&](const EmbeddedFile& file) { return file.path == path; })
      ->text;
}

// Numbers are strings, since those of JavaScript cannot hold them all.
void write_ids(JsonWriter& json, std::string_view key, const std::vector<Id>& ids) {
  json.key(key).begin_array();
  for (const Id id : ids) json.value(std::to_string(id));
  json.end_array();
}

void write_object(JsonWriter& json, const Object& object) {
  json.begin_object().member("tag", object.tag).member("name", object.name).member("type", object.type);
  json.key("classes").begin_array();
  for (const Object::Membership& each : object.classes) {
    json.begin_object().member("name", each.name).member("inferred", each.is_inferred).end_object();
  }
  json.end_array().key("properties").begin_array();
  for (const Object::Property& each : object.properties) {
    json.begin_object().member("name", each.name).member("value", each.value).end_object();
  }
  json.end_array().key("relations").begin_array();
  for (const Object::Relation& each : object.relations) {
    json.begin_object().member("role", each.role).member("other", std::to_string(each.other)).end_object();
  }
  json.end_array()
      .member("whole", std::to_string(object.whole))
      .key("vertices")
      .array(object.vertices)
      .end_object();
}

void write_vertex(JsonWriter& json, const product::Flow::Vertex& vertex) {
  json.begin_object().member("object", std::to_string(vertex.thing.id()));
  for (const auto direction : {product::Flow::downstream, product::Flow::upstream}) {
    json.key(direction == product::Flow::downstream ? "downstream" : "upstream").begin_array();
    for (const product::Flow::Edge& edge : vertex.edges[direction])
      json.begin_array().value(edge.target).value(edge.is_signal).end_array();
    json.end_array();
  }
  json.end_object();
}

void write_symbols(JsonWriter& json, const Placed& node, std::set<Id>& written) {
  for (const Placed& child : node.children) {
    write_symbols(json, child, written);
    if (!child.occurrence || !written.insert(child.occurrence->id()).second) continue;
    const Element& occurrence = *child.occurrence;
    json.key(std::to_string(occurrence.id())).begin_object();
    if (child.definition) json.member("definition", child.definition->name);
    if (occurrence.whole) json.member("whole", std::to_string(occurrence.whole->id()));
    write_ids(json, "classes", child.definition ? child.definition->symbolized_classes : std::vector<Id>());
    std::vector<Id> connected;
    connected.reserve(occurrence.connected.size());
    for (const Element* other : occurrence.connected) connected.push_back(other->id());
    write_ids(json, "connected", connected);
    json.end_object();
  }
}

std::string page_data(const Drawing& drawing, const Objects& objects) {
  JsonWriter json;
  json.begin_object().key("objects").begin_object();
  for (const auto& [id, object] : objects.by_id) write_object(json.key(std::to_string(id)), object);
  json.end_object().key("flow").begin_array();
  for (const product::Flow::Vertex& vertex : objects.flow) write_vertex(json, vertex);
  json.end_array().key("symbols").begin_object();
  std::set<Id> written;
  for (const Sheet& sheet : drawing.sheets) write_symbols(json, sheet.content, written);
  json.end_object().end_object();
  // Inside <script>, only '<' can start anything.
  std::string text;
  for (const char c : json.text()) text += c == '<' ? std::string_view("\\u003c") : std::string_view(&c, 1);
  return text;
}

}  // namespace

std::set<Id> symbolized_in(const Drawing& drawing) {
  std::set<Id> ids;
  for (const Element& element : drawing.elements) {
    ids.insert(element.symbolized.begin(), element.symbolized.end());
    ids.insert(element.symbolized_classes.begin(), element.symbolized_classes.end());
  }
  return ids;
}

std::string make_page(const Drawing& drawing, const Objects& objects) {
  const std::map<std::string_view, std::string> fields{
      {"title", xml_text(drawing.sheets.front().content.occurrence->name)},
      {"style", std::string(page_file("page.css"))},
      {"script", std::string(page_file("page.js"))},
      {"svg", make_svg(drawing.sheets)},
      {"data", page_data(drawing, objects)}};
  std::string page;
  std::string_view rest = page_file("page.html");
  for (std::size_t open = rest.find("{{"); open != std::string_view::npos; open = rest.find("{{")) {
    const std::size_t close = rest.find("}}", open);
    (page += rest.substr(0, open)) += fields.at(rest.substr(open + 2, close - open - 2));
    rest.remove_prefix(close + 2);
  }
  return page += rest;
}

}  // namespace step::draw
