#pragma once

#include "draw/read/styles.hpp"

namespace step::draw {

// Turns the styled items of representations into figures, each representation once.
class Annotations {
 public:
  explicit Annotations(DrawingFile& file);

  DrawnFigures of(Instance representation) { return of(representation, {}); }
  // The names of the layers that an item or a representation is assigned to.
  [[nodiscard]] std::vector<std::string> layers_of(Instance instance) const;
  // By itself, or because all its layers are.
  [[nodiscard]] bool is_invisible(Instance instance) const;
  // Some items are invisible only on certain sheets.
  void begin_sheet(Instance sheet);

  // Stands for a symbol whose form is not in the file.
  static std::vector<Figure> stand_in(const std::string& name);

 private:
  struct Scope;
  struct Known {
    DrawnFigures figures;
    std::size_t depth;  // how deep its items nest
  };

  DrawnFigures of(Instance representation, const Style& style);
  void add_guarded(Scope& scope, Instance item, const Style& style);
  void add(Scope& scope, Instance item, const Style& style);
  void add_styled(Scope& scope, Instance styled, const Style& outer);
  void add_area(Scope& scope, Instance area, Point origin, const Style& style);
  Tiling tiling(Scope& scope, Instance tiles, Point origin, const Style& style);
  void add_text(Scope& scope, Instance text, const Style& style);
  void add_blanking(Scope& scope, Instance owner);

  DrawingFile& file_;
  std::unordered_map<Id, std::vector<Instance>> layers_;
  std::vector<Instance> invisibilities_;
  std::set<Id> invisible_;
  std::map<std::pair<Id, std::array<Id, 5>>, Known> known_;
  std::vector<Instance> open_;  // the items being read, outermost first
  std::size_t reached_ = 0;     // the greatest depth since the present representation was begun
  std::size_t items_read_ = 0;
};

}  // namespace step::draw
