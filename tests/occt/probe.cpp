// occt-probe FILE: what Open CASCADE finds in an uncompressed STEP file, as JSON.
//
//   {"solids":2,"faces":12,"volume":2000,"colours":{"#FF0000":12},
//    "bodies":[{"name":"cube","volume":1000,"centre":[5,5,5],"colours":{"#FF0000":6}},...],
//    "occurrences":[{"name":"cube","level":1,"position":[0,0,0],"rotation":[1,0,0,0,1,0,0,0,1]},...]}
//
// An occurrence is a part or a sub-assembly where it lies in its root, which has level 0; rotations are by
// rows. There is a body for each solid where it is placed, in no fixed order; lengths are in millimetres.
// `colours` counts faces by the colour that a viewer would give them, those outside solids too. External
// references are followed from the file's folder.

#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XCAFPrs.hxx>
#include <XCAFPrs_DocumentExplorer.hxx>
#include <map>
#include <vector>

#include "base/json_writer.hpp"

namespace {

using ColourCounts = std::map<std::string, int>;

struct Body {
  double volume = 0;
  gp_Pnt centre;
  std::vector<std::string> face_colours;
};

// A part as it is defined, wherever it is placed. An empty colour stands for that of the occurrence.
struct Part {
  std::string name;
  std::vector<Body> bodies;
  std::vector<std::string> face_colours;
};

std::string colour_of(const XCAFPrs_Style& style) {
  return style.IsSetColorSurf() ? Quantity_Color::ColorToHex(style.GetColorSurf()).ToCString() : "";
}

// A style on a face wins over one on its shell, and that over one on its solid.
std::map<const void*, std::string> colours_of_faces(const TDF_Label& label) {
  XCAFPrs_IndexedDataMapOfShapeStyle styles;
  XCAFPrs::CollectStyleSettings(label, {}, styles);
  std::map<const void*, std::string> colours;
  for (const TopAbs_ShapeEnum level : {TopAbs_COMPOUND, TopAbs_SOLID, TopAbs_SHELL, TopAbs_FACE}) {
    for (int i = 1; i <= styles.Extent(); ++i) {
      if (styles.FindKey(i).ShapeType() != level || !styles(i).IsSetColorSurf()) continue;
      for (TopExp_Explorer face(styles.FindKey(i), TopAbs_FACE); face.More(); face.Next()) {
        colours[face.Current().TShape().get()] = colour_of(styles(i));
      }
    }
  }
  return colours;
}

std::string name_of(const TDF_Label& label) {
  Handle(TDataStd_Name) name;
  return label.FindAttribute(TDataStd_Name::GetID(), name) ? TCollection_AsciiString(name->Get()).ToCString()
                                                           : "";
}

Part measure(const TDF_Label& label) {
  std::map<const void*, std::string> colours = colours_of_faces(label);
  const auto face_colours = [&](const TopoDS_Shape& shape) {
    std::vector<std::string> found;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
      found.push_back(colours[face.Current().TShape().get()]);
    }
    return found;
  };
  const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(label);
  Part part{.name = name_of(label), .face_colours = face_colours(shape)};
  for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next()) {
    GProp_GProps properties;
    BRepGProp::VolumeProperties(solid.Current(), properties);
    part.bodies.push_back({properties.Mass(), properties.CentreOfMass(), face_colours(solid.Current())});
  }
  return part;
}

void count(const std::vector<std::string>& face_colours, const std::string& inherited, ColourCounts& counts) {
  for (const std::string& own : face_colours) {
    const std::string& colour = own.empty() ? inherited : own;
    if (!colour.empty()) ++counts[colour];
  }
}

void write_colours(step::JsonWriter& json, const ColourCounts& counts) {
  json.key("colours").begin_object();
  for (const auto& [colour, faces] : counts) json.member(colour, faces);
  json.end_object();
}

void write_occurrences(step::JsonWriter& json, const Handle(TDocStd_Document) & document) {
  json.key("occurrences").begin_array();
  for (XCAFPrs_DocumentExplorer walk(document, XCAFPrs_DocumentExplorerFlags_None); walk.More();
       walk.Next()) {
    const gp_Trsf place = walk.Current().Location.Transformation();
    json.begin_object().member("name", name_of(walk.Current().RefLabel)).member("level", walk.CurrentDepth());
    json.key("position").array(std::vector{place.Value(1, 4), place.Value(2, 4), place.Value(3, 4)});
    json.key("rotation").begin_array();
    for (int entry = 0; entry < 9; ++entry) json.value(place.Value(entry / 3 + 1, entry % 3 + 1));
    json.end_array().end_object();
  }
  json.end_array();
}

std::string report(const Handle(TDocStd_Document) & document) {
  std::map<int, Part> parts;  // by the tag of the label
  ColourCounts all_colours;
  std::size_t solids = 0;
  std::size_t faces = 0;
  double volume = 0;
  step::JsonWriter json;
  json.begin_object().key("bodies").begin_array();
  for (XCAFPrs_DocumentExplorer walk(document, XCAFPrs_DocumentExplorerFlags_OnlyLeafNodes); walk.More();
       walk.Next()) {
    const XCAFPrs_DocumentNode& node = walk.Current();
    if (!parts.contains(node.RefLabel.Tag())) parts[node.RefLabel.Tag()] = measure(node.RefLabel);
    const Part& part = parts[node.RefLabel.Tag()];
    count(part.face_colours, colour_of(node.Style), all_colours);
    faces += part.face_colours.size();
    for (const Body& body : part.bodies) {
      const gp_Pnt centre = body.centre.Transformed(node.Location.Transformation());
      json.begin_object().member("name", part.name).member("volume", body.volume);
      json.key("centre").array(std::vector{centre.X(), centre.Y(), centre.Z()});
      ColourCounts colours;
      count(body.face_colours, colour_of(node.Style), colours);
      write_colours(json, colours);
      json.end_object();
      ++solids;
      volume += body.volume;
    }
  }
  json.end_array().member("solids", solids).member("faces", faces).member("volume", volume);
  write_colours(json, all_colours);
  write_occurrences(json, document);
  return std::string(json.end_object().text());
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: occt-probe FILE\n", stderr);
    return 2;
  }
  Message::DefaultMessenger()->ChangePrinters().Clear();
  STEPCAFControl_Reader reader;
  if (reader.ReadFile(argv[1]) != IFSelect_RetDone) {
    std::fprintf(stderr, "occt-probe: Open CASCADE cannot read %s\n", argv[1]);
    return 2;
  }
  // A file without shapes fails to transfer, and then has no bodies.
  Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
  reader.Transfer(document);
  std::puts(report(document).c_str());
}
