#include "ordo/draw/detail/additive_layout.hpp"

#include <algorithm>
#include <random>
#include <set>

#include "ordo/draw/detail/sketch.hpp"
#include "ordo/posets/chains.hpp"
#include "ordo/posets/constructions.hpp"
#include "ordo/posets/linear_extensions.hpp"

namespace ordo {
namespace {

// The elements that need a vector of their own, since those below them do not tell them from an
// earlier element. In a lattice these are the join-irreducibles.
std::vector<Index> additive_generators(const Poset& poset) {
  ElementSet generators = poset.elements().none();
  std::set<ElementSet> sums;
  for (const Index x : topological_sort(poset)) {
    if (sums.contains(generators & poset.down(x))) generators.insert(x);
    sums.insert(generators & poset.down(x));
  }
  return generators.members();
}

class VectorSearch {
 public:
  VectorSearch(const Poset& poset, bool symmetric)
      : poset_(poset),
        symmetric_(symmetric),
        generators_(additive_generators(poset)),
        edges_(poset.covers().pairs()) {
    chains_ =
        chain_partition(Poset::where(Elements::numbered(generators_.size()), [&](Index a, Index b) {
          return poset.less_equal(generators_[a], generators_[b]);
        }));
  }

  // A chain of generators first shares one vector, which draws a product of chains as a grid.
  Diagram best() {
    constexpr std::size_t starts = 3;
    const std::size_t trials = affordable_trials();
    std::vector<Choice> found;
    for (const Index start : indices(starts)) {
      Choice choice = priced(fan(start));
      for (const Index trial : indices(trials / starts)) {
        const bool by_chains = symmetric_ || 3 * trial < 2 * (trials / starts);
        Choice next = priced(varied(choice.vectors, by_chains));
        if (next.cost < choice.cost - 1e-3) choice = std::move(next);
      }
      if (found.empty() || choice.cost < found.back().cost - 1e-3) found.push_back(choice);
    }
    const Choice tidy = priced(from_left_to_right(found.back().vectors));
    return diagram((tidy.cost < found.back().cost + 1e-3 ? tidy : found.back()).vectors);
  }

 private:
  struct Choice {
    std::vector<Point> vectors;
    double cost;
  };

  Index below(std::size_t bound) { return numbers_() % bound; }

  std::size_t affordable_trials() const {
    if (symmetric_ && chains_.size() <= 2) return 0;  // nothing beats the square grid
    const std::size_t effort = poset_.size() > 70 ? 100'000'000 : 30'000'000;
    const std::size_t size = 1 + poset_.size() + edges_.size();
    return std::min(60 * generators_.size() * generators_.size(), effort / (size * (size + 100)));
  }

  std::vector<Point> fan(Index start) const {
    std::vector<Point> vectors(generators_.size());
    const auto count = static_cast<double>(chains_.size());
    for (const Index k : indices(chains_.size())) {
      const auto seat = static_cast<double>((k + start) % chains_.size());
      const double across = (2 * seat - count + 1) * (chains_.size() == 2 ? 2 : 1);
      for (const Index g : chains_[k]) vectors[g] = {across, std::max(2.0, count - 1)};
    }
    return vectors;
  }

  // Where the order of the generators makes no difference, a reader expects a, b, c.
  static std::vector<Point> from_left_to_right(std::vector<Point> vectors) {
    std::ranges::stable_sort(vectors, {}, &Point::x);
    return vectors;
  }

  std::vector<Point> varied(std::vector<Point> vectors, bool by_chains) {
    const auto pick = [&] {
      return by_chains ? chains_[below(chains_.size())] : Path{below(generators_.size())};
    };
    const Path changed = pick();
    const Point old = vectors[changed.front()];
    Point fresh = old;
    const std::size_t reach = 2 * chains_.size();
    if (below(4) == 0) {  // trade vectors with another
      const Path other = pick();
      fresh = vectors[other.front()];
      for (const Index g : other) vectors[g] = old;
      for (const Index g : changed) vectors[g] = fresh;
      return vectors;
    }
    if (below(3) == 0) {
      fresh.x = static_cast<double>(below(2 * reach + 1)) - static_cast<double>(reach);
    } else {
      fresh.x += static_cast<double>(below(5)) - 2;
      fresh.y = std::max(2.0, fresh.y + static_cast<double>(below(3)) - 1);
    }
    if (symmetric_) {
      if (old.x == 0) fresh.x = 0;
      std::ranges::replace(vectors, Point{-old.x, old.y}, Point{-fresh.x, fresh.y});
    }
    for (const Index g : changed) vectors[g] = fresh;
    return vectors;
  }

  Diagram diagram(const std::vector<Point>& vectors) const {
    Diagram sums{std::vector<Point>(poset_.size()), edges_};
    for (const Index g : indices(generators_.size())) {
      for (const Index x : poset_.up(generators_[g]))
        sums.centres[x] = sums.centres[x] + vectors[g];
    }
    return sums;
  }

  Choice priced(std::vector<Point> vectors) const {
    const double cost = Sketch(diagram(vectors)).cost();
    return {std::move(vectors), cost};
  }

  const Poset& poset_;
  bool symmetric_;
  std::vector<Index> generators_;
  std::vector<Pair> edges_;
  std::vector<Path> chains_;  // of positions in `generators_`
  std::mt19937 numbers_{1};
};

}  // namespace

Diagram additive_diagram(const Poset& poset) { return VectorSearch(poset, false).best(); }

Diagram symmetric_additive_diagram(const Poset& poset) { return VectorSearch(poset, true).best(); }

Diagram dual_additive_diagram(const Poset& poset) {
  Diagram diagram = additive_diagram(dual(poset));
  for (Point& centre : diagram.centres) centre.y = -centre.y;
  diagram.edges = poset.covers().pairs();
  return diagram;
}

}  // namespace ordo
