#include "checker/cli/highlight.hpp"

#include "checker/notation/phrase.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/lattices/irreducibles.hpp"
#include "ordo/posets/chains.hpp"
#include "ordo/posets/subsets.hpp"

namespace ordo::cli {
namespace {

std::vector<Index> named_elements(const Poset& poset, const std::string& text) {
  const checker::Lexicon lexicon(poset.elements(), "element");
  const checker::Phrase phrase(code_points(text), checker::Markup::keep,
                               checker::Spelling::forgiving);
  const checker::Best<checker::NameList> names = phrase.list(phrase.whole(), lexicon);
  if (names && !names.ambiguous) return *names.value;
  const std::string unknown = phrase.typed(phrase.first_unknown(phrase.whole(), lexicon));
  throw InputError("--highlight: there is no element " + excerpt(unknown) +
                   "; the nearest name is " +
                   excerpt(nearest(unknown, poset.elements().names()).value_or("")));
}

std::vector<ElementSet> lattice_parts(const Poset& poset, const std::string& kind) {
  if (!is_lattice(poset))
    throw InputError("--highlight " + kind + " needs a lattice, and this poset is none");
  const Lattice lattice(poset);
  if (kind == "irreducibles") {
    const ElementSet joins = join_irreducibles(lattice);
    const ElementSet meets = meet_irreducibles(lattice);
    return {joins - meets, meets - joins, joins & meets};
  }
  if (const auto found = kind == "pentagon" ? find_pentagon(lattice) : find_diamond(lattice))
    return {*found};
  throw InputError("--highlight: this lattice holds no " + kind);
}

}  // namespace

std::vector<ElementSet> highlighted(const Poset& poset, const std::string& request) {
  if (request == "antichain") return {largest_antichain(poset)};
  if (request == "irreducibles" || request == "pentagon" || request == "diamond")
    return lattice_parts(poset, request);
  if (request == "chains") {
    std::vector<ElementSet> chains;
    for (const Path& chain : chain_partition(poset)) chains.push_back(poset.elements().at(chain));
    return chains;
  }
  const std::size_t colon = request.find(':');
  const std::string kind = request.substr(0, colon);
  if (colon == std::string::npos ||
      (kind != "ideal" && kind != "filter" && kind != "interval" && kind != "set")) {
    throw InputError(
        "--highlight takes ideal:a,b, filter:a,b, interval:a,b, set:a,b, chains, antichain, "
        "irreducibles, pentagon or diamond");
  }
  const std::vector<Index> named = named_elements(poset, request.substr(colon + 1));
  const ElementSet subset = poset.elements().at(named);
  if (kind == "set") return {subset};
  if (kind != "interval")
    return {kind == "ideal" ? down_closure(poset, subset) : up_closure(poset, subset)};
  if (named.size() != 2 || !poset.less_equal(named[0], named[1]))
    throw InputError("--highlight interval:a,b needs a ≤ b");
  return {interval(poset, named[0], named[1])};
}

}  // namespace ordo::cli
