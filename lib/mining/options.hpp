#pragma once

#include <cstddef>
#include <vector>

// The namespace `tuned` has fast twins of the algorithms that the book prints. Chapter 6 explains
// them. Nothing in the options changes a result, or the order of results.

namespace ordo::tuned {

/// The vector instructions that the innermost loop may use.
enum class InstructionSet { portable, avx2, avx512 };

/// Those that this processor has, the best last. O(1).
std::vector<InstructionSet> instruction_sets();

struct Options {
  std::size_t threads = 0;                                  ///< 0 for as many as there are cores
  InstructionSet instructions = instruction_sets().back();  ///< must be among instruction_sets()
};

}  // namespace ordo::tuned
