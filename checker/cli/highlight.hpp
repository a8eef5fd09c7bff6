#pragma once

#include <string>

#include "ordo/draw/marks.hpp"
#include "ordo/fca/concept_lattice.hpp"

// What `--highlight` asks for. Each function throws InputError, and takes the time of finding it.

namespace ordo::cli {

inline constexpr const char* highlight_choices =
    "ideal:a,b, filter:a,b, interval:a,b, set:a,b, sublattice:a,b, chains, antichain, "
    "irreducibles, "
    "pentagon or diamond; for a context also concept:a,b or \"implication:a -> b\"";

/// For a request such as "ideal:c,d" or "pentagon".
std::vector<MarkedSet> highlighted(const Poset& poset, const std::string& request);

/// The same in a concept lattice, where an object or an attribute stands for its concept.
std::vector<MarkedSet> highlighted(const ConceptLattice& lattice, const std::string& request);

/// The rectangles of a cross table, for "concept:a,b" or "implication:a -> b".
std::vector<Concept> highlighted_cells(const Context& context, const std::string& request);

struct Highlight {
  std::string request;
  std::vector<MarkedSet> sets;
};

/// All the sets, and then one more for each way in which those of different requests overlap, since
/// a circle has one colour. Whatever overlaps gets a legend. O(m log m) for m marks.
std::vector<MarkedSet> with_overlaps(const std::vector<Highlight>& highlights);

}  // namespace ordo::cli
