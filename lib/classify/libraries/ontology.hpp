#pragma once

#include <unordered_map>

#include "classify/libraries/library.hpp"

namespace step::classify {

constexpr std::string_view rdf_namespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

// A statement of RDF. A subject or an object that has no name is empty.
struct Triple {
  std::string_view subject;
  std::string_view predicate;
  std::string_view object;
  bool is_literal = false;
  std::string_view language{};
  Position position{};
};

// Keeps what triples of OWL, RDFS and SKOS say of named classes.
class Ontology {
 public:
  void add(const Triple& triple);
  // An id is the last part of the URI, unless that repeats. A superclass that is not among them is its URI.
  [[nodiscard]] ClassLibrary classes(const LibraryOptions& options, Diagnostics& diagnostics) const;

 private:
  struct Wording {
    std::string text;
    std::string language;
    std::size_t rank;  // of its predicate; the least is the best
  };
  struct Resource {
    std::string uri;
    Position position;
    bool is_class = false;
    std::vector<std::string> superclasses{};
    std::vector<Wording> names{};
    std::vector<Wording> descriptions{};
  };

  Resource& resource(std::string_view uri, Position position);
  static const Wording* best_of(const std::vector<Wording>& wordings, const std::string& language);

  std::vector<Resource> resources_;
  std::unordered_map<std::string, std::size_t> by_uri_;
};

// Both throw an Error at the place of a fault.
void read_turtle(std::string_view text, const std::string& file, Ontology& ontology);
void read_rdf_xml(std::string_view text, const std::string& file, Ontology& ontology);

// What follows the last '#' or '/' of a URI, or all of it.
std::string_view local_part(std::string_view uri);

}  // namespace step::classify
