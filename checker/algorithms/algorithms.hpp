#pragma once

#include <functional>

#include "ordo/core/stream.hpp"
#include "ordo/fca/concept.hpp"
#include "ordo/fca/implication.hpp"

// The algorithms that --algorithm chooses among, each with the table that a student would fill in
// while following it by hand. A row comes from each step that the algorithm reports.

namespace ordo::checker {

using TraceRow = std::vector<std::string>;
/// Takes the rows as they come. An empty one asks for no trace, which then costs nothing.
using TraceSink = std::function<void(TraceRow)>;

struct ConceptAlgorithm {
  std::string name;
  TraceRow header;
  std::function<Stream<Concept>(const Context&, std::size_t min_support, const TraceSink&)> run;
};

struct BasisAlgorithm {
  std::string name;
  std::string kind;  ///< canonical, direct or generator
  TraceRow header;
  std::function<Stream<Implication>(const Context&, const TraceSink&)> run;
};

struct ClosureAlgorithm {
  std::string name;
  TraceRow header;
  std::function<AttributeSet(const AttributeSet&, const Implications&, const TraceSink&)> run;
};

/// The first of each kind is the book's own, and is the one that is traced by default. O(1).
const std::vector<ConceptAlgorithm>& concept_algorithms();
const std::vector<BasisAlgorithm>& basis_algorithms();
const std::vector<ClosureAlgorithm>& closure_algorithms();

/// An observer that makes a row of each step, or none if there is no sink. O(1).
template <class Step, class MakeRow>
std::function<void(const Step&)> tracing(const TraceSink& sink, MakeRow make_row) {
  if (!sink) return {};
  return [=](const Step& step) { sink(make_row(step)); };
}

}  // namespace ordo::checker
