// occt-write SCHEMA UNIT FILE: has Open CASCADE export an assembly, so that tests get files that stepkit had
// no hand in. SCHEMA is AP203, AP214IS or AP242DIS, and UNIT is MM or INCH.
//
//   trolley
//     deck             200 x 100 x 10 mm, grey, with one red face
//     2 x wheel set    the second turned by 90 degrees
//       axle           radius 4, length 120 mm
//       2 x wheel      radius 20, width 8 mm, blue

#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <Quantity_Color.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <cstdio>
#include <numbers>

namespace {

TDF_Label named(const TDF_Label& label, const char* name) {
  TDataStd_Name::Set(label, name);
  return label;
}

TopLoc_Location placed(const gp_Vec& offset, double turn_about_x = 0) {
  gp_Trsf motion;
  motion.SetRotation(gp::OX(), turn_about_x);
  motion.SetTranslationPart(offset);
  return motion;
}

void build_trolley(const Handle(TDocStd_Document) & document) {
  const auto shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
  const auto colours = XCAFDoc_DocumentTool::ColorTool(document->Main());

  const TopoDS_Shape board = BRepPrimAPI_MakeBox(200, 100, 10);
  const TDF_Label deck = named(shapes->AddShape(board), "deck");
  const TDF_Label axle = named(shapes->AddShape(BRepPrimAPI_MakeCylinder(4, 120)), "axle");
  const TDF_Label wheel = named(shapes->AddShape(BRepPrimAPI_MakeCylinder(20, 8)), "wheel");
  colours->SetColor(deck, Quantity_NOC_GRAY50, XCAFDoc_ColorSurf);
  colours->SetColor(shapes->AddSubShape(deck, TopExp_Explorer(board, TopAbs_FACE).Current()),
                    Quantity_NOC_RED, XCAFDoc_ColorSurf);
  colours->SetColor(wheel, Quantity_NOC_BLUE1, XCAFDoc_ColorSurf);

  const TDF_Label wheel_set = named(shapes->NewShape(), "wheel set");
  shapes->AddComponent(wheel_set, axle, placed({0, 0, 0}));
  shapes->AddComponent(wheel_set, wheel, placed({0, 0, -8}));
  shapes->AddComponent(wheel_set, wheel, placed({0, 0, 120}));
  const TDF_Label trolley = named(shapes->NewShape(), "trolley");
  shapes->AddComponent(trolley, deck, placed({0, 0, 0}));
  shapes->AddComponent(trolley, wheel_set, placed({30, 0, -4}));
  shapes->AddComponent(trolley, wheel_set, placed({170, 110, -4}, std::numbers::pi / 2));
  shapes->UpdateAssemblies();
}

}  // namespace

int main(int argc, char** argv) {
  Message::DefaultMessenger()->ChangePrinters().Clear();
  STEPCAFControl_Controller::Init();
  if (argc != 4 || !Interface_Static::SetCVal("write.step.schema", argv[1]) ||
      !Interface_Static::SetCVal("write.step.unit", argv[2])) {
    std::fputs("usage: occt-write AP203|AP214IS|AP242DIS MM|INCH FILE\n", stderr);
    return 2;
  }
  const Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
  build_trolley(document);
  return STEPCAFControl_Writer().Perform(document, argv[3]) ? 0 : 2;
}
