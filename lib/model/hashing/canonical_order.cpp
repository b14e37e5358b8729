#include "model/hashing/canonical_order.hpp"

#include "base/parallel.hpp"
#include "model/hashing/partition.hpp"

namespace step {
namespace {

// How many nodes and links the search may visit by trying alternatives.
constexpr std::size_t search_effort = 4'000'000;

struct Arrangement {
  std::vector<Index> row;
  Hash certificate = 0;  // of the coloured graph as `row` numbers it
};

// The connected pieces among the nodes that share their cell with others.
struct TiedPieces {
  TiedPieces(const Links& graph, const Partition& partition) : place(graph.size(), Model::npos) {
    for (Index first = 0; first < graph.size(); ++first) {
      if (place[first] != Model::npos || partition.is_alone(first)) continue;
      std::vector<Index>& piece = pieces.emplace_back(1, first);
      place[first] = 0;
      for (std::size_t done = 0; done < piece.size(); ++done) {
        for (const Direction direction : both_directions) {
          for (const Link link : graph.from(piece[done], direction)) {
            if (place[link.node] != Model::npos || partition.is_alone(link.node)) continue;
            place[link.node] = piece.size();
            piece.push_back(link.node);
          }
        }
      }
    }
  }

  std::vector<std::vector<Index>> pieces;
  std::vector<Index> place;  // of each node in its piece
};

Hash certify(const Links& graph, std::span<const Hash> colours, const std::vector<Index>& row) {
  std::vector<Index> place(row.size());
  for (Index i = 0; i < row.size(); ++i) place[row[i]] = i;
  Hash certificate = 0;
  for (const Index node : row) {
    Hash links = 0;
    for (const Link link : graph.uses(node)) links += mix(place[link.node], link.port.bits());
    certificate = mix(certificate, colours[node], links);
  }
  return certificate;
}

// `tries` is how many times over the graph may be searched. Each level of recursion divides it or the graph.
std::vector<Index> arrange(const Links& graph, Partition& partition, std::size_t tries);

Arrangement arrange_piece(const Links& graph, const Partition& partition, const std::vector<Index>& piece,
                          const std::vector<Index>& place, std::size_t tries) {
  if (piece.size() == 1) return {piece, partition.cell_of(piece[0])};
  Links subgraph;
  std::vector<Hash> colours;
  for (const Index node : piece) {
    for (const Link link : graph.uses(node)) {
      if (place[link.node] != Model::npos) subgraph.add_link({place[link.node], link.port});
    }
    subgraph.add_node();
    colours.push_back(partition.cell_of(node));
  }
  subgraph.finish();
  Partition own(subgraph, colours);
  Arrangement result{arrange(subgraph, own, tries)};
  result.certificate = certify(subgraph, colours, result.row);
  for (Index& node : result.row) node = piece[node];
  return result;
}

// Pieces with the same certificate are interchangeable, so their order among themselves does not matter.
std::vector<Index> arrange_pieces(const Links& graph, const Partition& partition, const TiedPieces& tied,
                                  std::size_t tries) {
  constexpr Index nodes_per_task = 1 << 13;
  std::vector<Arrangement> arranged(tied.pieces.size());
  const std::size_t tasks = std::min<std::size_t>(arranged.size(), graph.size() / nodes_per_task);
  const auto arrange_share = [&](std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i)
      arranged[i] = arrange_piece(graph, partition, tied.pieces[i], tied.place, tries);
  };
  if (tasks <= 1) {
    arrange_share(0, arranged.size());
  } else {
    parallel_for(tasks, [&](std::size_t task) {
      arrange_share(arranged.size() * task / tasks, arranged.size() * (task + 1) / tasks);
    });
  }
  std::stable_sort(arranged.begin(), arranged.end(),
                   [](const Arrangement& a, const Arrangement& b) { return a.certificate < b.certificate; });
  std::vector<Index> row = partition.row();
  std::vector<Index> filled(graph.size());
  for (const Arrangement& piece : arranged) {
    for (const Index node : piece.row)
      row[partition.cell_of(node) + filled[partition.cell_of(node)]++] = node;
  }
  return row;
}

std::vector<Index> arrange_without_search(Partition& partition) {
  for (Index cell = 0; cell < partition.row().size(); ++cell) {
    while (partition.cell_size(cell) > 1) partition.single_out(partition.row()[cell]);
  }
  return partition.row();
}

// Singles out each node of the smallest cell in turn, and keeps the result with the least certificate.
std::vector<Index> arrange_by_search(const Links& graph, Partition& partition, std::size_t tries) {
  Index smallest = 0;
  for (Index cell = 0; cell < graph.size(); cell += partition.cell_size(cell)) {
    if (partition.cell_size(cell) < partition.cell_size(smallest)) smallest = cell;
  }
  const Index choices = partition.cell_size(smallest);
  if (choices > tries) return arrange_without_search(partition);

  std::vector<Hash> colours(graph.size());
  for (Index node = 0; node < graph.size(); ++node) colours[node] = partition.cell_of(node);
  Arrangement best;
  for (Index choice = 0; choice < choices; ++choice) {
    Partition trial = partition;
    trial.single_out(partition.row()[smallest + choice]);
    Arrangement result{arrange(graph, trial, tries / choices)};
    result.certificate = certify(graph, colours, result.row);
    if (choice == 0 || result.certificate < best.certificate) best = std::move(result);
  }
  return best.row;
}

std::vector<Index> arrange(const Links& graph, Partition& partition, std::size_t tries) {
  const TiedPieces tied(graph, partition);
  if (tied.pieces.size() == 1 && tied.pieces[0].size() == graph.size()) {
    return arrange_by_search(graph, partition, tries);
  }
  return arrange_pieces(graph, partition, tied, tries);
}

}  // namespace

std::vector<Index> canonical_order(const ContentGraph& graph) {
  std::vector<Hash> colours(graph.size());
  for (Index node = 0; node < graph.size(); ++node) colours[node] = graph.content(node);
  Partition partition(graph, colours);
  std::size_t tied_size = 1;
  for (Index node = 0; node < graph.size(); ++node) {
    if (!partition.is_alone(node)) tied_size += 1 + graph.uses(node).size();
  }
  return arrange(graph, partition, search_effort / tied_size);
}

}  // namespace step
