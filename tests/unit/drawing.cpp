#include "ordo/draw/hasse.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "tests/support/generators.hpp"

namespace ordo::testing {
namespace {

TEST_CASE("Each breach of a diagram is found") {
  const auto kinds = [](const Diagram& diagram) {
    std::vector<DiagramBreach::Kind> found;
    for (const DiagramBreach& breach : breaches(diagram)) found.push_back(breach.kind);
    return found;
  };
  CHECK(kinds({{{0, 0}, {0, 2}, {1, 1}}, {{0, 1}}, 0.1}).empty());
  CHECK(kinds({{{0, 0}, {0, 2}, {0.05, 1}}, {{0, 1}}, 0.1}) ==
        std::vector{DiagramBreach::edge_through_circle});
  CHECK(kinds({{{0, 0}, {1, 0}}, {{0, 1}}, 0.1}) == std::vector{DiagramBreach::edge_not_rising});
  CHECK(kinds({{{0, 0}, {0.1, 0}}, {}, 0.1}) == std::vector{DiagramBreach::circles_overlap});
  CHECK(crossings({{{0, 0}, {1, 0}, {0, 1}, {1, 1}}, {{0, 2}, {0, 3}, {1, 2}}, 0.1}) == 1);
}

RANDOM_PROPERTY("A drawn poset shows its covers and keeps the rules of a diagram") =
    [](const Poset& p) {
      const Diagram diagram = diagram_of(hasse_scene(p));
      RC_ASSERT(diagram.edges == p.covers().pairs());
      RC_ASSERT(breaches(diagram).empty());
    };

TEST_CASE("A drawn lattice names each object and attribute once") {
  std::vector<std::string> texts;
  for (const Scene::Text& text : lattice_scene(ConceptLattice(shapes_context())).texts)
    texts.push_back(text.text);
  std::ranges::sort(texts);
  CHECK(joined(texts, " ") == "1 2 3 4 a b c d");
}

TEST_CASE("A label stays text") {
  const std::string svg = render(hasse_scene(Poset::of_chains({{"<b>&amp;\\N\"", "Ёж"}})), "svg");
  CHECK_THAT(svg, mentions(">&lt;b&gt;&amp;amp;\\N&quot;</text>") && mentions(">Ёж</text>"));
}

}  // namespace
}  // namespace ordo::testing
