#include "ordo/draw/layout.hpp"

#include <random>

#include "ordo/draw/detail/realizer_layout.hpp"
#include "ordo/draw/detail/sketch.hpp"
#include "ordo/draw/hasse.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "ordo/lattices/standard_lattices.hpp"
#include "ordo/posets/standard_posets.hpp"
#include "tests/support/generators.hpp"

namespace ordo::testing {
namespace {

bool is_mirror_symmetric(const Diagram& diagram) {
  const double axis = bounds_of(diagram.centres).centre.x;
  return std::ranges::all_of(diagram.centres, [&](Point p) {
    return std::ranges::count(diagram.centres, Point{2 * axis - p.x, p.y}) == 1;
  });
}

Point grid_point(std::mt19937& numbers) {
  return {static_cast<double>(numbers() % 9), static_cast<double>(numbers() % 9)};
}

TEST_CASE("Every method keeps the rules of a diagram") {
  const auto method =
      GENERATE(LayoutMethod::layered, LayoutMethod::additive, LayoutMethod::realizer);
  const unsigned seed = GENERATE(range(1U, 6U));
  const ConceptLattice lattice(random_context(5 + seed, 7, 45, seed), seed % 3);
  const Diagram diagram = diagram_of(lattice_scene(lattice, {.method = method}));
  CHECK(diagram.edges == lattice.covers());
  CHECK(diagram.radius >= least_radius(diagram.centres));
  CHECK(breaches(diagram).empty());
}

TEST_CASE("A Boolean lattice is a symmetric cube") {
  const std::size_t atoms = GENERATE(1, 2, 3, 4);
  const Diagram cube = lay_out(boolean_lattice(atoms).poset());
  CHECK(distinct_slopes(cube) == atoms);
  CHECK(is_mirror_symmetric(cube));
}

TEST_CASE("Small lattices look as they do in textbooks") {
  CHECK(is_mirror_symmetric(lay_out(diamond().poset())));
  CHECK(is_mirror_symmetric(lay_out(partition_poset(Elements::numbered(4)))));
  const Poset five = pentagon().poset();
  const Diagram diagram = lay_out(five);
  const auto at = [&](const char* name) { return diagram.centres[five.elements().index(name)]; };
  CHECK(at("0").x == at("1").x);
  CHECK(at("a").x == at("c").x);
  CHECK(at("b") == Point{2 * at("0").x - at("a").x, (at("a").y + at("c").y) / 2});
}

TEST_CASE("An order of dimension two gets a true realizer") {
  std::mt19937 numbers(1);
  for (const Index size : indices(1, 40)) {
    LinearOrder first = index_list(size), second = first;
    std::ranges::shuffle(first, numbers);
    std::ranges::shuffle(second, numbers);
    const Poset poset = intersection_of(Elements::numbered(size), {first, second});
    const auto found = near_realizer(poset);
    CHECK(intersection_of(poset.elements(), {found[0], found[1]}) == poset);
  }
}

TEST_CASE("The table of segments agrees with plain geometry") {
  std::mt19937 numbers(1);
  for (const Index size : indices(60)) {
    SegmentTable table(size);
    const Point from = grid_point(numbers), to = grid_point(numbers);
    std::size_t crossed = 0;
    double met = 0;
    for (const Index i : indices(size)) {
      const Point a = grid_point(numbers), b = grid_point(numbers);
      table.set(i, a, b);
      if (segments_cross(from, to, a, b)) ++crossed;
      if (from != a && from != b && distance_to_segment(from, a, b) <= 0.3) ++met;
    }
    CHECK(table.crossings_with(from, to) == crossed);
    CHECK(table.grazes_of_centre(from, {0.3, 0.5, 1, 0}) == met);
  }
}

TEST_CASE("A move changes a sketch's cost by what it changes at the node") {
  std::mt19937 numbers(1);
  Sketch sketch(lay_out(divisor_poset(60)));
  for (const Index turn : indices(100)) {
    const Index node = turn % sketch.diagram().centres.size();
    const double elsewhere = sketch.cost() - sketch.cost_at(node);
    sketch.move(node, {grid_point(numbers).x - 4, sketch.diagram().centres[node].y});
    CHECK(std::abs(sketch.cost() - sketch.cost_at(node) - elsewhere) < 0.01);
  }
}

}  // namespace
}  // namespace ordo::testing
