#pragma once

#include "product/identity.hpp"

namespace step::product {

// What must hold for an instance to come along with one that it points at.
enum class Proviso : std::uint8_t {
  none,              // it may bring other products: stock, or a document
  no_other_product,  // it leads to no product that is left out
  no_other_shape,    // nor to the shape of one
  own_shape_link,    // it relates two representations, and neither is the shape of such a product
  both_ends,         // all that it relates is kept
};

struct Attachment {
  Index target = 0;
  Index user = 0;
  Proviso condition = Proviso::none;
  // The user says something about the target as such. That is of no interest when the target is merely a
  // class or an action that a kept instance mentions.
  bool is_about_target = false;
};

// For each instance, those that describe it by pointing at it: its shape, styles, properties, approvals and
// so on. Geometry does not count, since two parts may share a point without having to do with each other.
class Attachments {
 public:
  explicit Attachments(Population& data);

  [[nodiscard]] std::span<const Attachment> of(Index target) const;

  // The list by which one instance serves several products, and which an extract shortens; unset if none.
  Value shared_list(Instance instance);
  // Whether the instance is a representation that gathers styles or annotation, or a plane of annotation.
  bool is_presentation(Instance instance);

 private:
  struct Traits {
    AttributeName list;
    bool is_presentation = false;
    bool is_subject = false;  // a product, or something that belongs to one product alone
    bool is_unknown = false;
  };

  const Traits& traits_of(Instance instance);
  Traits find_traits(Instance instance);
  void add_group(std::span<const Index> group);
  void add_list_members(Instance user);
  void add_subjects(Instance user);

  Population& data_;
  std::vector<Attachment> attachments_;  // sorted by target
  std::vector<Traits> traits_;           // by type
};

}  // namespace step::product
