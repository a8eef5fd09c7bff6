#include <algorithm>

#include <fmt/format.h>

#include "ordo/io/text.hpp"
#include "tests/checker/task_makers.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

// Examples of relations are tested with the relations, and of posets with the lattices.

bool is_cycle_of(const Relation& adjacent, const std::string& text) {
  std::vector<Index> route;
  for (const std::string& name : split(text, '-'))
    route.push_back(adjacent.elements().index(tidied(name)));
  return route.size() != 3 && route.front() == route.back() &&
         adjacent.elements().at(route).size() == route.size() - 1 &&
         naive::for_all(indices(1, route.size()),
                        [&](Index i) { return adjacent(route[i - 1], route[i]); });
}

RANDOM_PROPERTY("example: a graph passes exactly if it has and lacks what is asked") = [] {
  const Elements all = some_letters(5);
  Relation adjacent = any_graph(all).adjacency();
  if (choose(4) == 3) adjacent.insert(0, 0);
  const auto form = one_of<std::string>({"{} - {}", "{} -- {}", "({}, {})", "{}-{}", "{} – {}"});
  std::vector<std::string> lines;
  for (const Index a : all) {
    if (adjacent.row(a).empty()) lines.push_back(all.name(a));
    for (const Index b : adjacent.row(a).before(a + 1))
      lines.push_back(fmt::format(fmt::runtime(form), all.name(a), all.name(b)));
  }
  const auto are_joined = [&](Index a, Index b) {
    return a == b || naive::reaches(adjacent, a, b);
  };
  const bool is_connected = naive::for_all_pairs(all, are_joined);
  // There is a cycle exactly if, among some vertices, each has a loop or two neighbours.
  const bool is_acyclic = naive::size_of_largest(all, [&](const ElementSet& set) {
                            return naive::for_all(set, [&](Index v) {
                              return adjacent(v, v) || (adjacent.row(v) & set).size() >= 2;
                            });
                          }) == 0;
  const bool has_two_sides = naive::exists(subsets(all), [&](const ElementSet& side) {
    return naive::for_all_pairs(all, [&](Index a, Index b) {
      return !adjacent(a, b) || side.contains(a) != side.contains(b);
    });
  });
  const ElementSet odd = all.where([&](Index v) { return adjacent.row(v).size() % 2 == 1; });
  verify_examples("graph", any_flag() ? lines : std::vector{joined(lines, ", ")},
                  {{"connected", is_connected},
                   {"acyclic", is_acyclic},
                   {"a tree", is_connected && is_acyclic},
                   {"bipartite", has_two_sides},
                   {"the number of vertices of odd degree is even", odd.size() % 2 == 0}},
                  {{"_ and _ are not joined", CLAIMS(!are_joined(w(all, 1), w(all, 2)))},
                   {"_ is a cycle", CLAIMS(is_cycle_of(adjacent, w[1]))},
                   {"those are _", CLAIMS(w.set(all, 1) == odd)},
                   {"\"_\" should fail for your example, and it holds: those are _",
                    CLAIMS(w.set(all, 1) == odd && odd.size() % 2 == 0)},
                   {"it has a cycle of odd length", CLAIMS(!has_two_sides)}});
};

bool obeys(const std::string& law, const Operation& f, const Operation& g, Index x, Index y,
           Index z) {
  if (law == "idempotent") return f(x, x) == x;
  if (law == "commutative") return f(x, y) == f(y, x);
  if (law == "associative") return f(f(x, y), z) == f(x, f(y, z));
  if (law == "absorptive") return f(x, g(x, y)) == x;
  return f(x, g(y, z)) == g(f(x, y), f(x, z));
}

RANDOM_PROPERTY("example: an algebra passes exactly if it has and lacks what is asked") = [] {
  const Elements all = some_letters(3);
  std::vector<std::string> lines;
  // The operations of a chain, with a few entries changed.
  const auto any_operation = [&](bool is_join, const std::string& sign) {
    Operation f(all.size(), [&](Index x, Index y) {
      return choose(8) == 7 ? choose(all.size()) : is_join ? std::max(x, y) : std::min(x, y);
    });
    for (const Index x : all) {
      for (const Index y : all) {
        if (x <= y || f(x, y) != f(y, x) || any_flag())
          lines.push_back(
              fmt::format("{} {} {} = {}", all.name(x), sign, all.name(y), all.name(f(x, y))));
      }
    }
    return f;
  };
  const Operation join = any_operation(true, one_of<std::string>({"∨", "\\/", "\\vee"}));
  const Operation meet = any_operation(false, one_of<std::string>({"∧", "/\\", "\\wedge"}));
  const auto holds_at = [&](const std::string& law, Index x, Index y, Index z) {
    return obeys(law, join, meet, x, y, z) && obeys(law, meet, join, x, y, z);
  };
  std::map<std::string, bool> laws;
  for (const std::string law :
       {"idempotent", "commutative", "associative", "absorptive", "distributive"})
    laws[law] = naive::for_all_triples(
        all, [&](Index x, Index y, Index z) { return holds_at(law, x, y, z); });
  verify_examples("algebra", lines, laws,
                  {{"the law fails at x = _, y = _, z = _",
                    CLAIMS(!holds_at(w[0], w(all, 1), w(all, 2), w(all, 3)))}});
};

TEST_CASE("example: to say that there is none is not to give the empty one") {
  const checker::Task task = checker::example_task("relation", {"R is symmetric"}, {});
  CHECK(judged(task, "None").credit == 0);
  CHECK(judged(task, "R = ∅").credit == 1);
}

}  // namespace
}  // namespace ordo::testing
