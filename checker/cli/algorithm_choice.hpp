#pragma once

#include "checker/algorithms/algorithms.hpp"
#include "checker/cli/listing.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {

/// A name without its case and punctuation, so that "InClose" is "in-close". Linear in the name.
std::string algorithm_key(const std::string& name);

template <class Algorithm>
std::string algorithm_names(const std::vector<Algorithm>& algorithms) {
  std::vector<std::string> names;
  for (const Algorithm& algorithm : algorithms) names.push_back(algorithm.name);
  return in_words(names, "or");
}

/// The algorithm of this name, or the first for no name. Throws InputError. Linear in the list.
template <class Algorithm>
Algorithm algorithm_named(const std::vector<Algorithm>& algorithms, const std::string& name) {
  for (const Algorithm& algorithm : algorithms) {
    if (name.empty() || algorithm_key(algorithm.name) == algorithm_key(name)) return algorithm;
  }
  throw InputError("there is no algorithm " + excerpt(name) + " for this; choose " +
                   algorithm_names(algorithms));
}

/// Runs a job, and prints the rows that it reports as a table: as many as the limit says, or 1000.
void print_trace(const checker::TraceRow& header, ListingOptions options,
                 const std::function<void(const checker::TraceSink&)>& job);

}  // namespace ordo::cli
