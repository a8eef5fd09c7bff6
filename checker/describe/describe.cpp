#include "checker/describe/describe.hpp"

#include <algorithm>

#include "ordo/relations/operations.hpp"
#include "ordo/relations/paths.hpp"
#include "ordo/relations/properties.hpp"

namespace ordo::checker {
namespace {

// A fact that an earlier part has stated under the same key stands.
Facts merged(const std::string& kind, const std::vector<Facts>& parts) {
  Facts facts = {{"kind", kind}};
  for (const Facts& part : parts) {
    for (const Fact& fact : part) {
      if (std::ranges::count(facts, fact.key, &Fact::key) == 0) facts.push_back(fact);
    }
  }
  return facts;
}

// Arcs without a cycle stand for the order that they generate, as the edges of a diagram do.
Facts facts_of_order(const Relation& relation) {
  if (!relation.is_on_one_set() || !is_acyclic(relation - identity(relation.elements()))) return {};
  Facts facts = poset_facts(Poset::generated_by(relation));
  if (!is_partial_order(relation))
    facts.insert(facts.begin(), {"order", std::string("the reflexive transitive closure")});
  return facts;
}

struct Describer {
  Facts operator()(const Poset& poset) const { return merged("poset", {poset_facts(poset)}); }
  Facts operator()(const Graph& graph) const { return merged("graph", {graph_facts(graph)}); }

  Facts operator()(const Relation& read) const {
    const Relation relation = to_relation(read);
    return merged("relation", {relation_facts(relation), facts_of_order(relation)});
  }

  // A table whose rows and columns share names may be meant either way, so it is told both ways.
  Facts operator()(const Context& context) const {
    constexpr std::size_t most_elements = 4000;
    if (context.objects().size() + context.attributes().size() <= most_elements) {
      const Relation relation = to_relation(context);
      if (relation.is_on_one_set() && relation.source().size() > 0) {
        return merged("context and relation", {context_facts(context), (*this)(relation)});
      }
    }
    return merged("context", {context_facts(context)});
  }
};

}  // namespace

Facts describe(const Structure& structure) { return std::visit(Describer{}, structure); }

Fact::Names names_along(const std::vector<Index>& list, const Elements& elements) {
  Fact::Names names;
  for (const Index x : list) names.push_back(elements.name(x));
  return names;
}

}  // namespace ordo::checker
