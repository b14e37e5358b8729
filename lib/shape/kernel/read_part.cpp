#include "shape/kernel/read_part.hpp"

#include <Interface_InterfaceModel.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>
#include <StepGeom_Curve.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_OrientedFace.hxx>
#include <StepShape_SolidModel.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <sstream>
#include <unordered_map>

namespace step::shape {

KernelPart read_part(const PartText& text) {
  Message::DefaultMessenger()->ChangePrinters().Clear();
  STEPControl_Reader reader;
  std::istringstream stream(text.text);
  if (reader.ReadStream("part", stream) != IFSelect_RetDone)
    throw Error("the geometry kernel cannot read it");
  const Handle(Interface_InterfaceModel) model = reader.Model();
  reader.TransferEntity(model->Value(model->NbEntities()));
  const Handle(Transfer_TransientProcess) process = reader.WS()->TransferReader()->TransientProcess();
  const auto shape_of = [&](std::size_t place) {
    return TransferBRep::ShapeResult(process, model->Value(static_cast<int>(place) + 1));
  };

  KernelPart part;
  std::unordered_map<const TopoDS_TShape*, Id> face_ids;
  for (std::size_t place = 0; place < text.ids.size(); ++place) {
    const Handle(Standard_Transient)& entity = model->Value(static_cast<int>(place) + 1);
    if (entity->IsKind(STANDARD_TYPE(StepGeom_Curve)))
      for (TopExp_Explorer edge(shape_of(place), TopAbs_EDGE); edge.More(); edge.Next())
        part.curve_ids.try_emplace(edge.Current().TShape().get(), text.ids[place]);
    if (!entity->IsKind(STANDARD_TYPE(StepShape_Face)) ||
        entity->IsKind(STANDARD_TYPE(StepShape_OrientedFace)))
      continue;
    TopExp_Explorer face(shape_of(place), TopAbs_FACE);
    if (!face.More()) part.lost.push_back(text.ids[place]);
    for (; face.More(); face.Next()) face_ids.try_emplace(face.Current().TShape().get(), text.ids[place]);
  }
  for (std::size_t place = 0; place < text.body_count; ++place) {
    KernelBody body{.id = text.ids[place], .shape = shape_of(place)};
    if (body.shape.IsNull()) {
      part.lost.insert(part.lost.begin(), body.id);
      continue;
    }
    body.is_meant_solid =
        model->Value(static_cast<int>(place) + 1)->IsKind(STANDARD_TYPE(StepShape_SolidModel));
    TopTools_MapOfShape seen;
    for (TopExp_Explorer face(body.shape, TopAbs_FACE); face.More(); face.Next()) {
      if (seen.Add(face.Current()))
        body.faces.push_back({face_ids[face.Current().TShape().get()], TopoDS::Face(face.Current())});
    }
    part.bodies.push_back(std::move(body));
  }
  return part;
}

}  // namespace step::shape
