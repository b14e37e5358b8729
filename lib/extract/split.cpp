#include "extract/split.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "base/utf8.hpp"
#include "extract/file_names.hpp"
#include "product/identity.hpp"

namespace step::extract {

void split_into_files(Population& data, Extractor& extractor, std::span<const Instance> chosen,
                      const SplitTarget& target, const WriteContext& context) {
  namespace fs = std::filesystem;
  std::error_code failure;
  fs::create_directories(target.folder, failure);
  if (failure) throw Error(fmt::format("cannot make the folder '{}': {}", target.folder, failure.message()));

  FileNames names(target.format == Format::p21 ? ".stp" : fmt::format(".{}", name_of(target.format)));
  for (const Instance& instance : chosen) {
    std::string label = identifier_of(data, instance);
    if (label.find_first_not_of(' ') == std::string::npos) label = name_of(data, instance);
    fs::path path;
    // The names come from the file, which must not get to write through a link that it knows of.
    do {
      path = fs::path(target.folder) / names.make(label);
    } while (fs::is_symlink(path, failure) || fs::equivalent(path, target.input, failure));

    FileOutput file(path.string());
    extractor.extract({&instance, 1},
                      *make_writer(target.format, {file, context.diagnostics, context.schemas}));
    file.commit();
    context.output.write(printable(path.string()) + "\n");
  }
}

}  // namespace step::extract
