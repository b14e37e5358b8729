// Reads, transfers and measures a STEP file with Open CASCADE, in the quickest of its ways: integration of
// fixed order, and the box that is often too large.

#include <BRepBndLib.hxx>
#include <BRepGProp.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <STEPControl_Reader.hxx>
#include <cstdio>
#include <cstdlib>

int main(int argc, char** argv) {
  STEPControl_Reader reader;
  if (argc != 2 || reader.ReadFile(argv[1]) != IFSelect_RetDone) return EXIT_FAILURE;
  reader.TransferRoots();
  const TopoDS_Shape shape = reader.OneShape();
  GProp_GProps volume;
  GProp_GProps area;
  Bnd_Box box;
  BRepGProp::VolumeProperties(shape, volume);
  BRepGProp::SurfaceProperties(shape, area);
  BRepBndLib::Add(shape, box);
  std::printf("%g %g %g\n", volume.Mass(), area.Mass(), box.SquareExtent());
  // Freeing the model is no part of measuring it.
  std::fflush(stdout);
  std::_Exit(EXIT_SUCCESS);
}
