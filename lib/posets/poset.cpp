#include "ordo/posets/poset.hpp"

#include <stdexcept>

#include "ordo/relations/operations.hpp"
#include "ordo/relations/properties.hpp"

namespace ordo {
namespace {

Relation covering_relation(const Relation& less) {
  return less - less * less;  // x < y, but not in two steps x < z < y
}

}  // namespace

Poset::Poset(Relation order) : order_(std::move(order)) {
  if (const auto decision = is_partial_order(order_); !decision) {
    const Violation& violation = decision.witness();
    throw std::invalid_argument("a partial order must be " +
                                std::string(name_of(violation.property)) + ": " +
                                explain(violation, elements()));
  }
  inverse_order_ = inverse(order_);
  covers_ = covering_relation(strict_order(*this));
  inverse_covers_ = inverse(covers_);
}

Poset Poset::generated_by(const Relation& pairs) {
  return Poset(reflexive_transitive_closure(pairs));
}

Poset Poset::of_chains(const std::vector<std::vector<std::string>>& chains) {
  NameCollector names;
  std::vector<std::pair<std::string, std::string>> steps;
  for (const auto& chain : chains) {
    for (const std::string& name : chain) names.add(name);
    for (const Index i : indices(1, chain.size())) steps.emplace_back(chain[i - 1], chain[i]);
  }
  return generated_by(Relation::of(Elements(names.names()), steps));
}

Relation strict_order(const Poset& poset) { return poset.order() - identity(poset.elements()); }

std::string to_string(const Poset& poset) {
  std::vector<std::string> covers;
  std::vector<std::string> isolated;
  for (const Index x : poset.elements()) {
    const std::string lower = written(poset.name(x));
    if (poset.upper_covers(x).empty() && poset.lower_covers(x).empty()) isolated.push_back(lower);
    for (const Index y : poset.upper_covers(x)) {
      covers.push_back(lower + " < " + written(poset.name(y)));
    }
  }
  if (covers.empty()) return isolated.empty() ? "{}" : joined(isolated, ", ");
  isolated.insert(isolated.begin(), joined(covers, ", "));
  return joined(isolated, "; ");
}

std::ostream& operator<<(std::ostream& out, const Poset& poset) { return out << to_string(poset); }

}  // namespace ordo
