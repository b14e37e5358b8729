#include "extract/split.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "base/utf8.hpp"

namespace step::extract {

SplitFolder::SplitFolder(std::string folder, Format format, std::string input, const WriteContext& context)
    : folder_(std::move(folder)),
      format_(format),
      input_(std::move(input)),
      context_(context),
      names_(format == Format::p21 ? ".stp" : fmt::format(".{}", name_of(format))) {
  std::error_code failure;
  std::filesystem::create_directories(folder_, failure);
  if (failure) throw Error(fmt::format("cannot make the folder '{}': {}", folder_, failure.message()));
}

void SplitFolder::add(std::string_view label, const std::function<void(Sink&)>& send) {
  namespace fs = std::filesystem;
  std::error_code failure;
  fs::path path;
  // The names come from the file, which must not get to write through a link that it knows of.
  do {
    path = fs::path(folder_) / names_.make(label);
  } while (fs::is_symlink(path, failure) || fs::equivalent(path, input_, failure));

  FileOutput file(path.string());
  send(*make_writer(format_, {file, context_.diagnostics, context_.schemas}));
  file.commit();
  context_.output.write(printable(path.string()) + "\n");
}

}  // namespace step::extract
