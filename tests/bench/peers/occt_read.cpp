// Reads a STEP file with Open CASCADE, and does nothing else: the peer that the benchmarks compare with.

#include <STEPControl_Reader.hxx>
#include <cstdlib>

int main(int argc, char** argv) {
  STEPControl_Reader reader;
  const bool is_read = argc == 2 && reader.ReadFile(argv[1]) == IFSelect_RetDone;
  // Freeing the model is no part of reading it.
  std::_Exit(is_read ? EXIT_SUCCESS : EXIT_FAILURE);
}
