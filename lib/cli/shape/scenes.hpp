#pragma once

#include "cli/tool.hpp"
#include "query/selector.hpp"
#include "shape/render/part_meshes.hpp"
#include "shape/render/scene.hpp"

// From the files on step-render's command line to what it shows.
namespace step {

struct SceneRequest {
  std::optional<Selector> root;
  bool shows_all = false;
  shape::MeshOptions meshing;
};

struct ReadScene {
  shape::Scene scene;
  bool has_failures = false;  // they have been reported
  bool has_match = true;      // of `root`
};

// The tool's file in its own colours.
ReadScene read_scene(Tool& tool, const SceneRequest& request);
// The same coloured by what changed since the old file, with what was removed. A picture shows hidden changes
// by itself; for a mesh all else is made clear.
ReadScene read_changes(Tool& tool, const SceneRequest& request, const std::string& old_file,
                       bool is_for_picture);

}  // namespace step
