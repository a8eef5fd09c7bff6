#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "checker/notation/arithmetic.hpp"
#include "checker/tasks/formula_answer.hpp"
#include "checker/tasks/measures.hpp"
#include "checker/tasks/task_kind.hpp"
#include "ordo/core/families.hpp"
#include "ordo/io/text.hpp"
#include "ordo/relations/functions.hpp"

namespace ordo::checker {
namespace {

// c · e^(exponent) · t^a (log t)^b (log log t)^d. The exponent is a sum of terms k t^a (log t)^b.
struct Order {
  using Powers = std::array<double, 3>;
  double factor = 1;
  Powers powers = {};
  std::map<Powers, double, std::greater<>> exponent = {};
};

Order raised(Order x, double to) {
  x.factor = std::pow(x.factor, to);
  for (double& power : x.powers) power *= to;
  for (auto& [powers, weight] : x.exponent) weight *= to;
  return x;
}

Order times(Order x, const Order& y) {
  x.factor *= y.factor;
  for (const Index i : indices(x.powers.size())) x.powers.at(i) += y.powers.at(i);
  for (const auto& [powers, weight] : y.exponent) x.exponent[powers] += weight;
  return x;
}

// Positive if x outgrows y, negative if y outgrows x, and 0 if they differ by a constant factor.
int compared(const Order& x, const Order& y) {
  constexpr double rounding = 1e-9;
  const Order ratio = times(x, raised(y, -1));
  std::vector<double> weights;
  for (const auto& [powers, weight] : ratio.exponent) weights.push_back(weight);
  weights.insert(weights.end(), ratio.powers.begin(), ratio.powers.end());
  const auto first = std::ranges::find_if(weights, [](double w) { return std::abs(w) > rounding; });
  return first == weights.end() ? 0 : *first > 0 ? 1 : -1;
}

Order logarithm_of(const Order& x) {
  if (!x.exponent.empty()) return {x.exponent.begin()->second, x.exponent.begin()->first};
  if (x.powers[0] > 0) return {x.powers[0], {0, 1, 0}};
  if (x.powers[1] > 0) return {x.powers[1], {0, 0, 1}};
  return {std::log(std::max(x.factor, 2.0))};
}

Order exponential_of(const Order& x) {
  if (!x.exponent.empty())
    return {1, {}, {{{1e6, 0, 0}, 1}}};  // doubly exponential: past anything that is asked
  if (x.powers == Order::Powers{}) return {std::exp(std::min(x.factor, 100.0))};
  if (x.powers == Order::Powers{0, 1, 0}) return {1, {x.factor, 0, 0}};
  return x.powers < Order::Powers{0, 1, 0} ? Order{1, {0, x.factor, 0}}
                                           : Order{1, {}, {{x.powers, x.factor}}};
}

// A variable that stays fixed stands for any large number, so two constants never cancel.
Order difference_of(const Order& x, const Order& y) {
  const int larger = compared(x, y);
  if (larger > 0 || compared(y, {}) == 0) return x;
  if (larger < 0) return times(y, {-1});
  if (x.factor == y.factor) throw InputError("the leading terms cancel; simplify the difference");
  return {x.factor - y.factor, x.powers, x.exponent};
}

Order order_of(const Arithmetic& e, const std::vector<Order>& variables) {
  if (e.kind == Arithmetic::number) return {static_cast<double>(e.value)};
  if (e.kind == Arithmetic::variable) return variables[e.value];
  if (e.parts.empty()) throw InputError("write the bound without dots");
  Order a = order_of(e.parts[0], variables);
  if (e.kind == Arithmetic::product) {
    for (const Index i : indices(1, e.parts.size())) a = times(a, order_of(e.parts[i], variables));
    return a;
  }
  if (e.kind == Arithmetic::logarithm) return logarithm_of(a);
  if (e.kind == Arithmetic::root) return raised(a, 0.5);
  if (e.kind == Arithmetic::factorial) return exponential_of(times(a, logarithm_of(a)));
  if (e.parts.size() == 1) return a;
  const Order b = order_of(e.parts[1], variables);
  const int larger = compared(a, b);
  const bool is_number = compared(b, {}) == 0;
  switch (e.kind) {
    case Arithmetic::quotient: return times(a, raised(b, -1));
    case Arithmetic::power:
      return is_number ? raised(a, b.factor) : exponential_of(times(b, logarithm_of(a)));
    case Arithmetic::binomial:
    case Arithmetic::arrangements: return is_number ? raised(a, b.factor) : exponential_of(a);
    case Arithmetic::minimum: return larger < 0 ? a : b;
    case Arithmetic::difference: return difference_of(a, b);
    default:
      return larger == 0 && e.kind == Arithmetic::sum
                 ? Order{a.factor + b.factor, a.powers, a.exponent}
             : larger > 0 ? a
                          : b;
  }
}

const std::vector<std::pair<std::string, Order>>& speeds() {
  static const std::vector<std::pair<std::string, Order>> all = {
      {"t", {1, {1, 0, 0}}},  {"t²", {1, {2, 0, 0}}},    {"t³", {1, {3, 0, 0}}},
      {"t⁷", {1, {7, 0, 0}}}, {"log t", {1, {0, 1, 0}}}, {"1", {3}}};
  return all;
}

std::vector<Order> along(const Map& curve) {
  std::vector<Order> orders;
  for (const Index speed : curve) orders.push_back(speeds()[speed].second);
  return orders;
}

std::string described(const Map& curve, const std::vector<std::string>& variables) {
  std::vector<std::string> parts;
  for (const Index i : indices(curve.size()))
    parts.push_back(variables[i] + (speeds()[curve[i]].first == "1"
                                        ? " stays fixed"
                                        : " = " + speeds()[curve[i]].first));
  return variables.size() == 1 ? "as " + variables[0] + " grows"
                               : "if " + in_words(parts) + " for a growing number t";
}

// The text without its signs O and Θ, so that n·O(n) is n·(n).
std::string without_notation(std::string text) {
  for (const std::string_view sign :
       {"\\mathcal{O}", "\\Theta", "Theta", "Θ", "θ", "O", "О", "𝒪"}) {
    for (auto at = text.find(sign);
         at != std::string::npos && text.find('(', at) != std::string::npos; at = text.find(sign))
      text.erase(at, sign.size());
  }
  return text;
}

}  // namespace

Task bound_task(const std::string& cost, const std::vector<std::string>& variables,
                const std::vector<std::string>& conditions) {
  if (variables.empty() || variables.size() > 4)
    throw InputError("a bound needs from 1 to 4 variables");
  const Arithmetic wanted = parse_arithmetic(without_notation(cost), variables);
  std::vector<Map> curves = collect(maps(variables.size(), speeds().size()));
  for (const std::string& text : conditions) {
    std::erase_if(curves, [condition = parse_comparison(text, variables)](const Map& curve) {
      return compared(order_of(condition.left, along(curve)),
                      order_of(condition.right, along(curve))) > 0;
    });
  }
  const auto judge = [=](const NumberedLine& line) {
    try {
      const Arithmetic given = parse_arithmetic(without_notation(line.text), variables);
      std::optional<Map> loose_along;
      bool is_near = true;
      for (const Map& curve : curves) {
        const std::vector<Order> orders = along(curve);
        const Order claimed = order_of(given, orders), real = order_of(wanted, orders);
        if (compared(claimed, real) < 0 || !(claimed.factor > 0))
          return refused(
              "too-small",
              "this is no upper bound: " + described(curve, variables) + ", the cost outgrows it",
              line.number);
        if (compared(claimed, real) > 0 && !loose_along) loose_along = curve;
        is_near = is_near && std::ranges::any_of(orders, [&](const Order& one) {
                    return compared(claimed, times(real, one)) <= 0;
                  });
      }
      if (!loose_along) return with_credit(1, {});
      // Half, if it is off by no more than one variable. Else a huge bound would pay on every
      // question.
      return with_credit(
          is_near ? 0.5 : 0,
          {{"not-tight",
            "true, but not tight: " + described(*loose_along, variables) + ", it outgrows the cost",
            line.number}});
    } catch (const InputError& error) {
      return Judgement{Verdict::unreadable, 0, {{"unreadable", error.what(), line.number}}};
    }
  };
  return one_formula_task(judge, variables, "O(" + cost + ")\n",
                          "Write the tightest bound in " + in_words(variables) + ", such as O(" +
                              variables[0] + "^2 log " + variables[0] + ").");
}

std::vector<TaskKind> bound_kinds() {
  return {{"bound", {}, [](Setting& s) {
             return grading_the_measure_in(
                 s.keys.optional_text("statement").value_or(""),
                 bound_task(s.keys.text("cost"), s.keys.texts("variables"), s.keys.texts("where")));
           }}};
}

}  // namespace ordo::checker
