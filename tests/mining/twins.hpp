#pragma once

#include <functional>

#include "ordo/fca/sparse_context.hpp"
#include "ordo/mining/options.hpp"

namespace ordo::testing {

using Lines = std::vector<std::string>;

Lines sorted(Lines lines);

/// A printed algorithm and its tuned twin, each with its results written out alike.
struct Twins {
  std::function<Lines(const Context&, std::size_t min_support)> printed;
  std::function<Lines(const SparseContext&, std::size_t min_support, const tuned::Options&)> fast;
};

extern const Twins concept_twins, count_twins, lattice_twins;
extern const Twins canonical_twins, direct_twins, generator_twins;
Twins luxenburger_twins(double confidence);
Twins all_rules_twins(double confidence);

}  // namespace ordo::testing
