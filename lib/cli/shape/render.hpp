#pragma once

#include "cli/tool.hpp"
#include "shape/render/part_meshes.hpp"
#include "shape/render/view.hpp"

namespace step {

// The options of step-render that say what is written: -o, --to, --view, --size, --up and --deflection.
class RenderOutput {
 public:
  explicit RenderOutput(Tool& tool);

  // First in `run`, so that a slip on the command line is told before the long work. Throws.
  void settle();
  [[nodiscard]] bool has_colours() const { return format_ != "stl"; }
  [[nodiscard]] bool is_picture() const { return format_ == "png"; }
  [[nodiscard]] shape::Fineness fineness() const;
  void write(const shape::Scene& scene);

 private:
  Tool& tool_;
  std::string format_;
  std::optional<std::string> view_;
  std::optional<std::string> size_text_;
  std::string up_ = "z";
  std::optional<double> deflection_;
  shape::Viewpoint viewpoint_;
  shape::PictureSize size_;
};

}  // namespace step
