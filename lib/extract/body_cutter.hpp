#pragma once

#include "editing/editor.hpp"
#include "extract/shared_lists.hpp"
#include "product/attachments.hpp"
#include "product/colours.hpp"

namespace step::extract {

// A body, with what its file calls it.
struct NamedBody {
  product::Body body;
  std::string
      identifier;  // the part's, and where that has several bodies, the body's name or number after it
  std::string name;
  bool is_whole_part = false;
};

// Writes single bodies as parts of their own, each where it lies in its part, with its colours, layers and
// material. After one pass over the model, each costs time in proportion to its own size.
class BodyCutter {
 public:
  BodyCutter(product::Population& data, SchemaFinder& schemas);

  // The matches that are bodies, and the bodies of those that are products and of their components, in the
  // order of the file. Curves count only in a part that has nothing else, and a mesh only if it repeats no
  // exact body.
  std::vector<NamedBody> bodies_for(std::span<const Instance> matches);
  // Sends a whole file, from `begin` to `end`.
  void extract(const NamedBody& body, Sink& sink);

 private:
  std::vector<NamedBody> named_bodies_of(Instance view);
  void keep(Instance instance);
  void keep_all_for(const product::Body& body);
  bool comes_along(Instance user, Instance target);
  Value shortened_list(Instance instance, const product::Body& body);
  Id add_placed_shape(Editor& editor, const product::Body& body);
  void add_colour(Editor& editor, const product::Body& body);

  product::Population& data_;
  const Model& model_;
  SchemaFinder& schemas_;
  product::Structure structure_;
  product::Shapes shapes_;
  product::Colours colours_;
  product::Attachments attachments_;
  SharedLists lists_;
  std::vector<bool> is_kept_;
  std::vector<Index> kept_;
};

}  // namespace step::extract
