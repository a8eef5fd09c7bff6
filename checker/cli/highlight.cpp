#include "checker/cli/highlight.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "checker/notation/phrase.hpp"
#include "checker/reading/implication_file.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/lattices/irreducibles.hpp"
#include "ordo/posets/chains.hpp"
#include "ordo/posets/subsets.hpp"

namespace ordo::cli {
namespace {

using Links = MarkedSet::Links;

struct HighlightRequest {
  std::string kind, argument;

  explicit HighlightRequest(const std::string& text)
      : kind(text.substr(0, text.find(':'))),
        argument(text.substr(std::min(kind.size() + 1, text.size()))) {}
};

std::vector<Index> named_members(const Names& known, const std::string& text) {
  const checker::Lexicon lexicon(known, "element");
  const checker::Phrase phrase(code_points(text), checker::Markup::keep,
                               checker::Spelling::forgiving);
  const checker::Best<checker::NameList> names = phrase.list(phrase.whole(), lexicon);
  if (names && !names.ambiguous) return *names.value;
  const std::string unknown = phrase.typed(phrase.first_unknown(phrase.whole(), lexicon));
  throw InputError("--highlight: there is no element " + excerpt(unknown) +
                   "; the nearest name is " +
                   excerpt(nearest(unknown, known.names()).value_or("")));
}

// γg for each object that is named and μm for each attribute; an attribute wins a shared name.
std::vector<Concept> named_concepts(const Context& context, const std::string& text) {
  NameCollector both;
  for (const std::string& name : context.attributes().names()) both.add(name);
  for (const std::string& name : context.objects().names()) both.add(name);
  const Names names = both.names();
  std::vector<Concept> found;
  for (const Index i : named_members(names, text)) {
    found.push_back(i < context.attributes().size()
                        ? attribute_concept(context, i)
                        : object_concept(context, context.objects().index(names.name(i))));
  }
  return found;
}

// The concept that a set of attributes generates, or else a set of objects.
Concept generated_concept(const Context& context, const std::string& text) {
  try {
    return concept_of(context, context.attributes().at(named_members(context.attributes(), text)));
  } catch (const InputError&) {
    return join(context, named_concepts(context, text));
  }
}

Lattice lattice_for(const Poset& poset, const std::string& kind) {
  if (!is_lattice(poset))
    throw InputError("--highlight " + kind + " needs a lattice, and this poset is none");
  return Lattice(poset);
}

ElementSet generated_sublattice(const Lattice& lattice, ElementSet members) {
  for (std::size_t before = 0; before < members.size();) {
    before = members.size();
    const std::vector<Index> known = members.members();
    for (const Index a : known) {
      for (const Index b : known)
        members = members.with(lattice.meet(a, b)).with(lattice.join(a, b));
    }
  }
  return members;
}

std::vector<MarkedSet> lattice_parts(const Poset& poset, const std::string& kind) {
  const Lattice lattice = lattice_for(poset, kind);
  if (kind == "irreducibles") {
    const ElementSet joins = join_irreducibles(lattice);
    const ElementSet meets = meet_irreducibles(lattice);
    return {{joins - meets, "∨-irreducible", Links::none},
            {meets - joins, "∧-irreducible", Links::none},
            {joins & meets, "∨- and ∧-irreducible", Links::none}};
  }
  if (const auto found = kind == "pentagon" ? find_pentagon(lattice) : find_diamond(lattice))
    return {{*found, "", Links::own_order}};
  throw InputError("--highlight: this lattice holds no " + kind);
}

MarkedSet around(const Poset& poset, const std::string& kind, const std::vector<Index>& named) {
  const ElementSet subset = poset.elements().at(named);
  if (kind == "set") return {subset, "", Links::own_order};
  if (kind == "ideal") return {down_closure(poset, subset)};
  if (kind == "filter") return {up_closure(poset, subset)};
  if (kind == "sublattice")
    return {generated_sublattice(lattice_for(poset, kind), subset), "", Links::own_order};
  if (named.size() != 2 || !poset.less_equal(named[0], named[1]))
    throw InputError("--highlight interval:a,b needs a ≤ b");
  return {interval(poset, named[0], named[1])};
}

std::vector<MarkedSet> order_parts(const Poset& poset, const HighlightRequest& request,
                                   const std::function<std::vector<Index>()>& read_elements) {
  const auto is_among = [&](const std::vector<std::string>& kinds) {
    return std::ranges::count(kinds, request.kind) > 0;
  };
  if (!request.argument.empty()) {
    if (is_among({"ideal", "filter", "interval", "set", "sublattice"}))
      return {around(poset, request.kind, read_elements())};
  } else if (is_among({"irreducibles", "pentagon", "diamond"})) {
    return lattice_parts(poset, request.kind);
  } else if (request.kind == "antichain") {
    return {{largest_antichain(poset)}};
  } else if (request.kind == "chains") {
    std::vector<MarkedSet> chains;
    for (const Path& chain : chain_partition(poset))
      chains.push_back({poset.elements().at(chain), "", Links::own_order});
    return chains;
  }
  throw InputError(std::string("--highlight takes ") + highlight_choices);
}

Index drawn_concept(const ConceptLattice& lattice, const Concept& wanted) {
  if (const auto found = lattice.find(wanted.intent)) return *found;
  throw InputError("--highlight: --min-support leaves out the concept " + to_string(wanted));
}

// A → B holds exactly if the concept of A lies below the concept of B.
std::vector<MarkedSet> implication_parts(const ConceptLattice& lattice, const Poset& poset,
                                         const Implication& implication) {
  const Context& context = lattice.context();
  const Index premise = drawn_concept(lattice, concept_of(context, implication.premise));
  const Index conclusion = drawn_concept(lattice, concept_of(context, implication.conclusion));
  std::vector<MarkedSet> parts = {
      {poset.elements().at({premise}), "has " + to_string(implication.premise)},
      {poset.elements().at({conclusion}), "has " + to_string(implication.conclusion)}};
  if (const Decision<Index> valid = is_valid(context, implication); !valid) {
    const auto witness = lattice.find(context.intent_of(valid.witness()));
    parts.push_back({poset.elements().at({witness.value_or(premise)}),
                     "a counterexample: " + context.objects().name(valid.witness())});
  } else {
    parts.insert(parts.begin(), {interval(poset, premise, conclusion), "the implication holds"});
  }
  return parts;
}

}  // namespace

std::vector<MarkedSet> highlighted(const Poset& poset, const std::string& request) {
  const HighlightRequest parsed(request);
  return order_parts(poset, parsed,
                     [&] { return named_members(poset.elements(), parsed.argument); });
}

std::vector<MarkedSet> highlighted(const ConceptLattice& lattice, const std::string& request) {
  const HighlightRequest parsed(request);
  const Context& context = lattice.context();
  const Poset poset = lattice.poset();
  if (parsed.kind == "implication") {
    return implication_parts(lattice, poset,
                             checker::parse_implication(parsed.argument, context.attributes()));
  }
  if (parsed.kind == "concept") {
    const Index c = drawn_concept(lattice, generated_concept(context, parsed.argument));
    return {{poset.down(c), "its extent is read below"},
            {poset.up(c), "its intent is read above"},
            {poset.elements().at({c}), "the concept"}};
  }
  return order_parts(poset, parsed, [&] {
    std::vector<Index> named;
    for (const Concept& found : named_concepts(context, parsed.argument))
      named.push_back(drawn_concept(lattice, found));
    return named;
  });
}

std::vector<MarkedSet> with_overlaps(const std::vector<Highlight>& highlights) {
  std::vector<MarkedSet> sets;
  std::vector<std::string> titles;
  std::map<Index, std::map<Index, Index>> shown;  // by element and request, the last set with it
  for (const Index k : indices(highlights.size())) {
    for (const MarkedSet& set : highlights[k].sets) {
      for (const Index x : set.members) shown[x][k] = sets.size();
      const std::string number = highlights[k].sets.size() > 1
                                     ? " " + std::to_string(&set - highlights[k].sets.data() + 1)
                                     : "";
      titles.push_back(set.legend.empty() ? highlights[k].request + number : set.legend);
      sets.push_back(set);
    }
  }
  std::map<std::map<Index, Index>, std::vector<Index>> overlaps;
  for (const auto& [x, among] : shown) {
    if (among.size() > 1) overlaps[among].push_back(x);
  }
  for (const auto& [among, members] : overlaps) {
    MarkedSet common{sets[0].members.universe().at(members)};
    for (const auto& [request, i] : among) {
      sets[i].legend = titles[i];
      common.legend += (common.legend.empty() ? "" : " and ") + titles[i];
      if (sets[i].links == Links::none) common.links = Links::none;
    }
    sets.push_back(common);
  }
  return sets;
}

std::vector<Concept> highlighted_cells(const Context& context, const std::string& request) {
  const HighlightRequest parsed(request);
  if (parsed.kind == "concept") return {generated_concept(context, parsed.argument)};
  if (parsed.kind != "implication")
    throw InputError("in a table, --highlight takes concept:a,b or \"implication:a -> b\"");
  const auto [premise, conclusion] =
      checker::parse_implication(parsed.argument, context.attributes());
  const ObjectSet rows = context.prime(premise);
  return {{rows, premise}, {rows, conclusion - premise}};
}

}  // namespace ordo::cli
