#include <algorithm>

#include <fmt/format.h>

#include "ordo/io/text.hpp"
#include "tests/checker/task_makers.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

RANDOM_PROPERTY("formula: a polynomial passes exactly if it has the right coefficients") = [] {
  const std::size_t constant = any_size(0, 9);
  const Index a = 1 + choose(5) / 4, b = choose(5) / 4, c = constant + choose(5) / 4;
  const auto text = fmt::format(
      fmt::runtime(one_of<std::string>(
          {"{}n^2 + {}n + {}", "${} \\cdot n^{{2}} + {} n + {}$", "n*({}*n + {}) + {}"})),
      a, b, c);
  const auto are_values_at = [&](Index n, const Said& w) {
    return w.number(1) == a * n * n + b * n + c && w.number(2) == n * n + constant && w[1] != w[2];
  };
  verify_answer(
      checker::formula_task("2 C(n, 2) + n + " + std::to_string(constant), {"n"}, {}),
      Hand().page({text}), a == 1 && b == 0 && c == constant,
      {{"for n = _ this gives _, and the count is _", CLAIMS(are_values_at(w.number(0), w))}});
  verify_answer(checker::formula_task(std::to_string(constant + 1), {}, {}),
                {fmt::format("{}! + {}", a, c)}, a + c == constant + 1,
                {{"_ is not the number; count again, case by case", CLAIMS(w.number(0) == a + c)}});
};

RANDOM_PROPERTY("bound: powers of n and of log n compare as their exponents do") = [] {
  const Pair cost{1 + any_size(0, 4), choose(2)}, given{cost.first + choose(3) - 1, choose(2)};
  const auto text =
      fmt::format(fmt::runtime(one_of<std::string>({"O(n^{} log^{} n)",
                                                    "$\\Theta(3 n^{{{}}} (\\log n)^{{{}}} + 7)$",
                                                    "n^{} * log(n)^{} / 2"})),
                  given.first, given.second);
  verify_answer(
      checker::bound_task(fmt::format("n^{} (log n)^{}", cost.first, cost.second), {"n"}, {}),
      {text}, given == cost,
      {{"this is no upper bound: as n grows, the cost outgrows it", CLAIMS(given < cost)},
       {"true, but not tight: as n grows, it outgrows the cost", CLAIMS(given > cost)}});
};

// The exponents of n and of m in each term of a sum.
using Polynomial = std::vector<Pair>;

// The power of t that the sum grows like, if n and m grow like these powers.
std::size_t degree_of(const Polynomial& terms, Index n, Index m) {
  std::size_t most = 0;
  for (const auto& [a, b] : terms) most = std::max(most, a * n + b * m);
  return most;
}

std::string sum_of(const Polynomial& terms) {
  std::vector<std::string> texts;
  for (const auto& [a, b] : terms) texts.push_back(fmt::format("n^{} m^{}", a, b));
  return joined(texts, " + ");
}

RANDOM_PROPERTY("bound: in two variables, the curve that is named tells the two apart") = [] {
  const Polynomial cost = {{any_size(0, 3), choose(4)}, {choose(4), any_size(0, 3)}};
  const Polynomial given = {
      cost[1], any_flag() ? cost[0] : Pair{choose(4), choose(4)}, {choose(3), choose(3)}};
  const bool is_sparse = any_flag();
  const auto outgrows_at = [&](const Polynomial& x, const Polynomial& y, Index n, Index m) {
    return (!is_sparse || m <= 2 * n) && degree_of(x, n, m) > degree_of(y, n, m);
  };
  const auto keeps_within = [&](const Polynomial& x, const Polynomial& y) {
    return naive::for_all_pairs(indices(13),
                                [&](Index n, Index m) { return !outgrows_at(x, y, n, m); });
  };
  // Beside t, log t is like a power that is too small to catch up in any of these sums.
  const std::map<std::string, Index> power = {{"stays fixed", 0}, {"= log t", 1}, {"= t", 100},
                                              {"= t²", 200},      {"= t³", 300},  {"= t⁷", 700}};
  verify_answer(
      checker::bound_task(sum_of(cost), {"n", "m"},
                          std::vector<std::string>(is_sparse ? 1 : 0, "m <= n^2")),
      {"O(" + sum_of(given) + ')'}, keeps_within(cost, given) && keeps_within(given, cost),
      {{"this is no upper bound: if n _ and m _ for a growing number t, the cost outgrows it",
        CLAIMS(outgrows_at(cost, given, power.at(w[0]), power.at(w[1])))},
       {"true, but not tight: if n _ and m _ for a growing number t, it outgrows the cost",
        CLAIMS(keeps_within(cost, given) &&
               outgrows_at(given, cost, power.at(w[0]), power.at(w[1])))}});
};

TEST_CASE("bound: a difference is not taken for its first term, where that cancels") {
  const checker::Task task = checker::bound_task("n^2", {"n"}, {});
  for (const std::string right : {"n(n - 1)/2", "n^2 - 3n", "2n^2 - n^2", "(n - 5)^2"})
    CHECK(judged(task, right).credit == 1);
  for (const std::string wrong : {"(n + 1)^2 - n^2", "n^2 - n^3", "n^2 - 2n^2"})
    CHECK(judged(task, wrong).credit == 0);
}

}  // namespace
}  // namespace ordo::testing
