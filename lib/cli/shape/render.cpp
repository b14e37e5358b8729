#include "cli/shape/render.hpp"

#include <cmath>
#include <filesystem>

#include "shape/render/glb.hpp"
#include "shape/render/picture.hpp"
#include "shape/render/stl.hpp"

namespace step {

RenderOutput::RenderOutput(Tool& tool) : tool_(tool) {
  tool.option("--view", "VIEW", view_, "iso, front, back, left, right, top, bottom, or angles such as 30,20");
  tool.option("--size", "PIXELS", size_text_, "Such as 800x600, or 256 for a square; 1024x768 by default");
  tool.choice("--up", {"z", "y"}, up_, "The axis of the model that points up; z by default");
  tool.option("--deflection", "MM", deflection_, "How far triangles may lie from a curved face");
  tool.writes_file();
  tool.choice("--to", {"png", "glb", "stl"}, format_, "Write this format; by default that of -o, or PNG");
}

void RenderOutput::settle() {
  for (const std::string format : {"png", "glb", "stl"})
    if (format_.empty() && tool_.output_ends_with("." + format)) format_ = format;
  if (format_.empty() && std::filesystem::path(tool_.output_path()).has_extension())
    throw Error("the name after -o does not end in .png, .glb or .stl",
                "--to chooses one of these formats for any name");
  if (format_.empty()) format_ = "png";
  if (!is_picture() && (view_ || size_text_))
    throw Error("--view and --size are for pictures, and this is a mesh");
  if (deflection_ && !(std::isfinite(*deflection_) && *deflection_ > 0))
    throw Error("--deflection must be more than 0");
  viewpoint_ = shape::Viewpoint::parse(view_.value_or("iso"));
  if (size_text_) size_ = shape::PictureSize::parse(*size_text_);
  // Asking opens the output, and a file must stay as it is should nothing be written.
  const bool may_be_terminal = tool_.output_path() == "-" || tool_.output_path().starts_with("/dev/");
  if (may_be_terminal && tool_.report_style() == ReportStyle::aligned)
    throw Error("a picture or a mesh is not for the terminal",
                "name a file, as in -o part.png, or use a pipe");
}

shape::Fineness RenderOutput::fineness() const {
  shape::Fineness fineness{.millimetres = deflection_};
  if (!is_picture()) return fineness;
  // About half a pixel, were the part alone. The normals are exact, so only outlines need the triangles.
  fineness.share = std::clamp(0.4 / std::min(size_.width, size_.height), 2e-4, 2e-3);
  fineness.radians = 0.6;
  return fineness;
}

void RenderOutput::write(const shape::Scene& scene) {
  const shape::UpAxis up = up_ == "y" ? shape::UpAxis::y : shape::UpAxis::z;
  if (format_ == "png") write_png(tool_.output(), draw_picture(scene, viewpoint_.facing(up), size_));
  if (format_ == "glb") write_glb(tool_.output(), scene, up);
  if (format_ == "stl") write_stl(tool_.output(), scene);
}

}  // namespace step
