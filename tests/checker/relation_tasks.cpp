#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/tasks.hpp"
#include "ordo/io/text.hpp"
#include "ordo/relations/operations.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

using Breach = bool (*)(const Relation&, Index, Index, Index);
const std::map<std::string, Breach> breach_of = {
    {"reflexive", [](auto& r, Index a, Index, Index) { return !r(a, a); }},
    {"antireflexive", [](auto& r, Index a, Index, Index) { return r(a, a); }},
    {"symmetric", [](auto& r, Index a, Index b, Index) { return r(a, b) && !r(b, a); }},
    {"asymmetric", [](auto& r, Index a, Index b, Index) { return r(a, b) && r(b, a); }},
    {"antisymmetric",
     [](auto& r, Index a, Index b, Index) { return a != b && r(a, b) && r(b, a); }},
    {"transitive",
     [](auto& r, Index a, Index b, Index c) { return r(a, b) && r(b, c) && !r(a, c); }},
    {"linear", [](auto& r, Index a, Index b, Index) { return a != b && !r(a, b) && !r(b, a); }}};

bool is_broken_within(const Relation& r, const std::string& property, const ElementSet& among) {
  return !naive::for_all_triples(
      among, [&](Index a, Index b, Index c) { return !breach_of.at(property)(r, a, b, c); });
}

RANDOM_PROPERTY("properties: a verdict needs a true counterexample, and gets one") = [] {
  const Relation r = any_relation(some_letters(4));
  const Elements& all = r.elements();
  std::vector<std::string> lines;
  bool is_right = true;
  for (const auto& [property, breach] : breach_of) {
    const auto sets = naive::subsets_where(
        all, [&, p = property](auto& set) { return is_broken_within(r, p, set); });
    const bool slips = choose(12) == 11;
    is_right = is_right && !slips;
    const ElementSet named =
        sets.empty() ? all.at({0}) : *std::ranges::min_element(sets, {}, &ElementSet::size);
    lines.push_back(sets.empty() != slips ? property + ": yes"
                                          : "not " + property + ": " + to_string(named));
  }
  const auto found =
      witness_in(verify_answer(checker::properties_task(r), Hand().page(lines), is_right),
                 R"(it is not (\w+): (.*))");
  if (!OFTEN(!found.empty())) return;
  const ElementSet named =
      all.where([&](Index x) { return !captures(found[2], "\\b" + all.name(x) + "\\b").empty(); });
  RC_ASSERT(is_broken_within(r, found[1], named));
};

RANDOM_PROPERTY("operation: the pairs of a product are those of the definition") = [] {
  const Relation r = any_relation(some_letters(4));
  const Elements& all = r.elements();
  const auto is_in = [&](Index a, Index b) {
    return naive::exists(all, [&](Index z) { return r(a, z) && r(b, z); });
  };
  Candidates pairs;
  for (const auto& [a, b] : universal(all).pairs())
    pairs[fmt::format("({}, {})", all.name(a), all.name(b))] = is_in(a, b);
  const auto found = witness_in(verify_list(checker::operation_task(r, "R·R⁻¹"), pairs),
                                R"(no z has \((\w), z\) in R and \(z, (\w)\))");
  if (OFTEN(!found.empty())) RC_ASSERT(!is_in(all.index(found[1]), all.index(found[2])));
};

RANDOM_PROPERTY("classes and cliques: the maximal complete sets, and no others") = [] {
  const Graph graph = any_graph(some_letters(5));
  const Elements& all = graph.vertices();
  const Relation tolerance = graph.adjacency() | identity(all);
  const auto is_complete = [&](const ElementSet& set) {
    return naive::for_all_pairs(set, [&](Index a, Index b) { return tolerance(a, b); });
  };
  const auto findings = verify_family(
      any_flag() ? checker::cliques_task(graph) : checker::classes_task(tolerance), all,
      [&](const ElementSet& set) {
        return is_complete(set) &&
               naive::for_all(~set, [&](Index x) { return !is_complete(set.with(x)); });
      });
  if (const auto w = witness_in(findings, R"((\w) and (\w) are not)"); OFTEN(!w.empty()))
    RC_ASSERT(!tolerance(all.index(w[1]), all.index(w[2])));
  if (const auto w = witness_in(findings, R"((\{.*\}) is no \w+: (\w) is \w+ to all)");
      OFTEN(w.size() == 3))
    RC_ASSERT(is_complete(all.named(names_in(w[1])).with(all.index(w[2]))));
};

RANDOM_PROPERTY("example: a relation passes exactly if it has and lacks what is asked") = [] {
  static const checker::Task task =
      checker::example_task("relation", {"R is transitive"}, {"R is symmetric"});
  const Relation r = any_relation(some_letters(3));
  const ElementSet all = r.elements().all();
  const std::string text = any_flag() ? "R = " + to_string(r) + " on " + to_string(all)
                                      : "A = " + to_string(all) + "\nR = " + to_string(r);
  const auto findings = verify_answer(
      task, {text},
      !is_broken_within(r, "transitive", all) && is_broken_within(r, "symmetric", all));
  RC_ASSERT(witness_in(findings, "not transitive").empty() !=
            is_broken_within(r, "transitive", all));
};

RANDOM_PROPERTY("example: a poset passes exactly if it is a lattice and no chain") = [] {
  static const checker::Task task = checker::example_task("poset", {"a lattice"}, {"a chain"});
  const Poset p = any_flag() ? arbitrary<Lattice>().poset() : any_poset(some_letters(5));
  const Poset plain = Poset::where(Elements::numbered(p.size(), "x"),
                                   [&](Index a, Index b) { return p.less_equal(a, b); });
  const bool has_bounds = naive::for_all_pairs(p.elements(), [&](Index a, Index b) {
    const ElementSet pair = p.elements().at({a, b});
    return naive::exists(p.elements(), [&](Index x) { return naive::is_supremum(p, pair, x); }) &&
           naive::exists(p.elements(), [&](Index x) { return naive::is_infimum(p, pair, x); });
  });
  const bool is_linear = naive::for_all_pairs(
      p.elements(), [&](Index a, Index b) { return p.less_equal(a, b) || p.less(b, a); });
  verify_answer(task, {to_string(plain)}, has_bounds && !is_linear);
};

RANDOM_PROPERTY("expression: words in R and S mean the same exactly if they are the same word") =
    [] {
      static const checker::Task task = checker::expression_task("(R·S)⁻¹", false);
      const auto first = one_of<std::string>({"S⁻¹", "S^-1", "R⁻¹", "S"}),
                 second = one_of<std::string>({"R⁻¹", "R^{-1}", "S⁻¹", "R"});
      const auto is_inverse = [](const std::string& text, char letter) {
        return text[0] == letter && text.size() > 1;
      };
      const auto findings =
          verify_answer(task,
                        {first + one_of<std::string>({"·", " \\cdot ", " * ", " "}) +
                         joined(std::vector<std::string>(any_size(0, 3), "I·"), "") + second},
                        is_inverse(first, 'S') && is_inverse(second, 'R'));
      for (const checker::Finding& finding : findings) RC_ASSERT(finding.kind == "other-meaning");
    };

TEST_CASE("expression: any way to say cousin passes") {
  const checker::Task task =
      checker::expression_task("(((F ∪ M)^2)⁻¹·(F ∪ M)^2) ∖ ((F ∪ M)⁻¹·(F ∪ M))", true);
  CHECK(judged(task, "((F ∪ M)⁻¹·(((F ∪ M)⁻¹·(F ∪ M)) ∖ I)·(F ∪ M)) ∖ (F⁻¹·F ∪ M⁻¹·M)").credit ==
        1);
  CHECK(judged(task, "(F ∪ M)⁻¹·(F ∪ M)").credit == 0);
}

RANDOM_PROPERTY("formula: a polynomial passes exactly if it has the right coefficients") = [] {
  const std::size_t constant = any_size(0, 9);
  const checker::Task task =
      checker::formula_task("2 C(n, 2) + n + " + std::to_string(constant), {"n"}, {});
  const Index a = 1 + choose(5) / 4, b = choose(5) / 4, c = constant + choose(5) / 4;
  const auto text = fmt::format(
      fmt::runtime(one_of<std::string>(
          {"{}n^2 + {}n + {}", "${} \\cdot n^{{2}} + {} n + {}$", "n*({}*n + {}) + {}"})),
      a, b, c);
  const auto w = witness_in(verify_answer(task, {text}, a == 1 && b == 0 && c == constant),
                            R"(n = (\d) this gives (\d+), and the count is (\d+))");
  if (!OFTEN(!w.empty())) return;
  const Index n = std::stoul(w[1]);
  RC_ASSERT(std::stoul(w[2]) == a * n * n + b * n + c && std::stoul(w[3]) == n * n + constant);
};

RANDOM_PROPERTY("bound: powers of n and of log n compare as their exponents do") = [] {
  const Pair cost{1 + any_size(0, 4), choose(2)}, given{cost.first + choose(3) - 1, choose(2)};
  const checker::Task task =
      checker::bound_task(fmt::format("n^{} (log n)^{}", cost.first, cost.second), {"n"}, {});
  const auto text =
      fmt::format(fmt::runtime(one_of<std::string>({"O(n^{} log^{} n)",
                                                    "$\\Theta(3 n^{{{}}} (\\log n)^{{{}}} + 7)$",
                                                    "n^{} * log(n)^{} / 2"})),
                  given.first, given.second);
  const auto findings = verify_answer(task, {text}, given == cost);
  if (given != cost) RC_ASSERT(findings[0].kind == (given < cost ? "too-small" : "not-tight"));
};

// The fewest lines to take out and put in, by the longest common subsequence.
std::size_t edits_between(const std::vector<Index>& a, const std::vector<Index>& b) {
  std::vector common(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (const Index i : indices(a.size())) {
    for (const Index j : indices(b.size()))
      common[i + 1][j + 1] =
          a[i] == b[j] ? common[i][j] + 1 : std::max(common[i][j + 1], common[i + 1][j]);
  }
  return a.size() + b.size() - 2 * common.back().back();
}

RANDOM_PROPERTY("blocks: credit goes by the distance to the nearest linear extension") = [] {
  const std::size_t n = 2 + any_size(0, 3);
  std::vector<checker::Block> blocks;
  Relation needs{Elements::numbered(n)};
  for (const Index i : indices(n)) {
    blocks.push_back({"Line " + std::to_string(i), any_subset(Elements::numbered(i)).members()});
    for (const Index earlier : blocks.back().after) needs.insert(earlier, i);
  }
  blocks.push_back({"Line " + std::to_string(n), {}, "it is false"});
  std::vector<Index> given = any_permutation(n + 1);
  if (choose(3) > 0) std::erase(given, n);
  if (choose(4) == 3) given.pop_back();
  std::size_t distance = 2 * n + 1;
  for (const auto& order : naive::linear_extensions(Poset::generated_by(needs)))
    distance = std::min(distance, edits_between(given, order));
  const checker::Task task = checker::blocks_task(blocks);
  std::string letters;
  for (const Index i : given)
    letters += captures(task.guide, R"((\w)\. )" + blocks[i].text).at(1) + ", ";
  verify_answer(task, {letters}, distance == 0);
  RC_ASSERT(std::abs(judged(task, letters).credit -
                     std::max(0.0, 1 - static_cast<double>(distance) / static_cast<double>(n))) <
            1e-9);
};

}  // namespace
}  // namespace ordo::testing
