#pragma once

#include "product/bodies.hpp"
#include "product/placements.hpp"

namespace step::product {

struct Colour {
  double red = 0;  // each from 0 to 1, as the file has it
  double green = 0;
  double blue = 0;
  double transparency = 0;  // 1 is clear

  // "#ff8000".
  [[nodiscard]] std::string hex() const;
  // "red" for the eight colours that the standard names, and otherwise as `hex`.
  [[nodiscard]] std::string name() const;
  // The name, and any transparency: "red", "#ff8000, 40% transparent".
  [[nodiscard]] std::string text() const;
  bool operator==(const Colour&) const = default;
};

// As `text`, with semicolons between them.
std::string text_of(const std::vector<Colour>& colours);

// What an RGB or a predefined colour stands for.
std::optional<Colour> read_colour(Population& data, Instance colour);
// The colour that a styled item or any style within it gives: that of surfaces, or else that of curves.
std::optional<Colour> colour_of_style(Population& data, Instance style);

// The colours that a viewer would show. A style on a face wins over one on its shell, that over one on its
// body, and an overriding style over a plain one. With a path, the styles for that occurrence count too.
class Colours {
 public:
  explicit Colours(Shapes& shapes);

  // Of the styles on this very item.
  std::optional<Colour> of_item(Instance item, ComponentPath path = {});
  std::optional<Colour> of_face(const BodyFace& face, const Body& body, ComponentPath path = {});
  // What the faces of a body have where they have no colour of their own.
  std::optional<Colour> inherited_by_faces(const Body& body, ComponentPath path = {});
  // That, unless each face has its own: then the commonest.
  std::optional<Colour> of_body(const Body& body, ComponentPath path = {});
  // Those of its bodies, each once, in their order. Wires count only where there is nothing else.
  std::vector<Colour> all_of_product(Instance view, ComponentPath path = {});
  // The first of those; for an assembly, a colour given to it as a whole.
  std::optional<Colour> of_product(Instance view, ComponentPath path = {});
  std::optional<Colour> of_occurrence(const Occurrence& occurrence) {
    return of_product(occurrence.view, occurrence.path);
  }
  // Whether any style is meant for some occurrences only. If not, the path makes no difference to a part that
  // has a colour.
  [[nodiscard]] bool depend_on_occurrence() const { return depend_on_occurrence_; }

 private:
  struct Style {
    Colour colour;
    std::vector<Instance> context;  // usages, or what places them, which must all be on the path
    std::size_t overrides = 0;      // how many styles lie below it
    bool is_of_surface = false;
  };

  void add(Instance styled_item);
  bool add_context(Instance context, std::vector<Instance>& steps);
  const Style* style_of(Instance item, ComponentPath path);
  std::vector<Colour> find_colours(Instance view, ComponentPath path);
  std::optional<Colour> own_colour(const BodyFace& face, ComponentPath path);
  std::optional<Colour> given_to_occurrence(ComponentPath path);
  std::optional<Colour> given_to_shape(Instance view, ComponentPath path);

  Shapes& shapes_;
  Population& data_;
  std::unordered_map<Id, std::vector<Style>> styles_;  // by item
  std::unordered_set<Id> in_contexts_;
  std::unordered_map<Id, std::vector<Colour>> of_views_;
  bool depend_on_occurrence_ = false;
};

}  // namespace step::product
