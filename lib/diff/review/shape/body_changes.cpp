#include "diff/review/shape/body_changes.hpp"

#include <fmt/format.h>

#include "base/parallel.hpp"
#include "diff/review/matching.hpp"
#include "diff/review/shape/face_changes.hpp"
#include "diff/review/wording.hpp"

namespace step::diff {
namespace {

using product::Body;

// The bodies of one part in both files.
class PartBodies {
 public:
  PartBodies(Overviews& files, Instance part)
      : files_(files),
        parts_{files.difference().partner(new_side, part), part},
        bodies_{bodies_in(old_side), bodies_in(new_side)},
        matching_(match_bodies(files, bodies_)) {}
  PartBodies(const PartBodies&) = delete;
  PartBodies& operator=(const PartBodies&) = delete;

  void compare_shapes() {
    if (!matching_.pairs.empty()) compare_units(matching_.pairs[0]);
    for (const std::size_t side : both_sides) {
      constexpr std::size_t most_apart = 8;
      const std::vector<const Body*>& rest = matching_.rest[side];
      std::vector<std::string> names =
          transformed(rest, [&](const Body* body) { return with_face_count(side, *body); });
      if (names.size() > most_apart) names = {fmt::format("{} bodies: {}", names.size(), listed(names))};
      for (const std::string& name : names) say(side == old_side ? '-' : '+', name);
    }
    std::size_t rewritten = 0;
    for (const Both<const Body*>& pair : matching_.pairs) {
      const auto [before, after] = pair;
      if (before->name != after->name)
        say('~', fmt::format("{} name: '{}' -> '{}'", noun(*after), before->name, after->name));
      if (const std::string motion = motion_text(before->transform, after->transform, files_.slack());
          !motion.empty())
        say('~', name(*after) + ' ' + motion);
      if (is_untouched(pair)) continue;
      const FaceChanges faces = face_changes(files_, pair);
      for (const Remark& remark : faces.remarks) say(remark.sign, prefix(*after) + remark.text);
      rewritten += faces.is_rewritten ? 1 : 0;
    }
    if (rewritten > 0)
      say('~', counted(rewritten, "body is", "bodies are") +
                   " written differently, but no face has moved or changed size");
  }

  void compare_colours() {
    std::map<Both<std::string>, std::vector<std::string>> bodies_by_change;
    std::vector<std::string> of_faces;
    for (const Both<const Body*>& pair : matching_.pairs) {
      const Both<std::string> colours = {colour_text(files_[old_side].colours().of_body(*pair[old_side])),
                                         colour_text(files_[new_side].colours().of_body(*pair[new_side]))};
      if (colours[old_side] != colours[new_side]) bodies_by_change[colours].push_back(name(*pair[new_side]));
      for (const auto& [change, count] : recoloured_faces(pair)) {
        if (change != colours)
          of_faces.push_back(fmt::format("{}{}: colour {} -> {}", prefix(*pair[new_side]),
                                         counted(count, "face"), change[old_side], change[new_side]));
      }
    }
    for (const auto& [change, names] : bodies_by_change) {
      say('~',
          fmt::format("{}colour {} -> {}", names.size() == matching_.pairs.size() ? "" : listed(names) + ": ",
                      change[old_side], change[new_side]));
    }
    for (const std::string& text : of_faces) say('~', text);
  }

  std::vector<Remark> remarks;

 private:
  std::vector<Body> bodies_in(std::size_t side) {
    Overview& file = files_[side];
    std::vector<Body> bodies;
    for (const Instance version : product::versions_of(file.data(), parts_[side]))
      for (const Instance view : product::views_of(file.data(), version))
        append(bodies, product::bodies_of(file.shapes(), view));
    std::erase_if(bodies, [&](const Body& body) { return files_.difference().is_ignored(side, body.item); });
    return bodies;
  }

  bool is_untouched(const Both<const Body*>& pair) {
    const auto [before, after] = pair;
    return files_.difference().partner(old_side, before->item) == after->item &&

           !files_[old_side].topics().is_touched(before->item) &&
           !files_[new_side].topics().is_touched(after->item);
  }

  void compare_units(const Both<const Body*>& pair) {
    if (differ_by_noise(pair[old_side]->millimetres_per_unit, pair[new_side]->millimetres_per_unit)) return;
    const auto unit = [&](std::size_t side) {
      return product::Units(files_[side].data())
          .of_representation(pair[side]->representation, "LENGTH_MEASURE")
          .symbol();
    };
    const std::string effect =
        ", with the same numbers: scaled by " +
        rounded(pair[new_side]->millimetres_per_unit / pair[old_side]->millimetres_per_unit);
    say('~', fmt::format("unit of length: {} -> {}{}", unit(old_side), unit(new_side),
                         is_untouched(pair) ? effect : ""));
  }

  std::map<Both<std::string>, std::size_t> recoloured_faces(const Both<const Body*>& pair) {
    std::unordered_map<std::uint64_t, std::optional<product::Colour>> before;
    std::map<Both<std::string>, std::size_t> counts;
    for (const std::size_t side : both_sides) {
      Overview& file = files_[side];
      for (const product::BodyFace& face : product::faces_of(file.data(), pair[side]->item)) {
        const std::optional<product::Colour> colour = file.colours().of_face(face, *pair[side]);
        const auto [entry, is_new] = before.try_emplace(file.key_of(face.face), colour);
        if (!is_new && entry->second != colour && colour_text(entry->second) != colour_text(colour))
          ++counts[{colour_text(entry->second), colour_text(colour)}];
      }
    }
    return counts;
  }

  static std::string noun(const Body& body) { return fmt::format("{} body", name_of(body.kind)); }
  static std::string name(const Body& body) {
    return body.name.empty() ? fmt::format("{} #{}", noun(body), body.item.id())
                             : fmt::format("{} '{}'", noun(body), body.name);
  }
  std::string with_face_count(std::size_t side, const Body& body) {
    const std::size_t faces = product::faces_of(files_[side].data(), body.item).size();
    return name(body) + (faces > 0 ? " with " + counted(faces, "face") : "");
  }
  // The only body of its kind needs no name.
  [[nodiscard]] std::string prefix(const Body& body) const {
    const auto is_other = [&](const Body& other) {
      return &other != &body && other.kind != product::BodyKind::wire && !other.repeats_exact;
    };
    return std::any_of(bodies_[new_side].begin(), bodies_[new_side].end(), is_other) ? name(body) + ": " : "";
  }

  void say(char sign, const std::string& text) {
    remarks.push_back(
        {sign, files_[new_side].short_title_of(parts_[new_side]) + ": " + text, new_side, parts_[new_side]});
  }

  Overviews& files_;
  Both<Instance> parts_;
  Both<std::vector<Body>> bodies_;
  Matching<Body> matching_;
};

std::vector<Remark> for_each_part(Overviews& files, std::initializer_list<Topic> topics,
                                  void (PartBodies::*compare)()) {
  std::multimap<std::string, std::vector<Remark>> by_title;
  for (const Instance part : files[new_side].data().all({"PRODUCT"})) {
    if (!files[new_side].is_in_both(part) || !files.concern(files[new_side].key_of(part), topics)) continue;
    PartBodies bodies(files, part);
    (bodies.*compare)();
    if (!bodies.remarks.empty())
      by_title.emplace(files[new_side].short_title_of(part), std::move(bodies.remarks));
  }
  std::vector<Remark> remarks;
  for (const auto& entry : by_title) append(remarks, entry.second);
  return remarks;
}

}  // namespace

Matching<Body> match_bodies(Overviews& files, const Both<std::vector<Body>>& bodies) {
  Matching<Body> matching(bodies);
  const auto place = [](const Body& body) { return point_text(body.transform.position); };
  matching.pair_by([&](std::size_t side, const Body& body) {
    return fmt::format("{} {} {}", files[side].key_of(body.item), body.name, place(body));
  });
  matching.pair_by([](std::size_t, const Body& body) {
    return body.name.empty() ? "" : fmt::format("{} {}", name_of(body.kind), body.name);
  });
  matching.pair_by(
      [&](std::size_t side, const Body& body) { return std::to_string(files[side].key_of(body.item)); });
  matching.pair_by([](std::size_t, const Body& body) { return std::string(name_of(body.kind)); });
  return matching;
}

std::vector<Remark> shape_changes(Overviews& files) {
  return for_each_part(files, {Topic::shape, Topic::mesh, Topic::curves, Topic::units, Topic::components},
                       &PartBodies::compare_shapes);
}

std::vector<Remark> colour_changes(Overviews& files) {
  if (!files.have({Topic::colours})) return {};
  parallel_for(2, [&](std::size_t side) { files[side].colours(); });
  return for_each_part(files, {Topic::colours}, &PartBodies::compare_colours);
}

}  // namespace step::diff
