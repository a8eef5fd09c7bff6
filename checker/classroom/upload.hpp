#pragma once

#include "checker/classroom/gradebook.hpp"

// What the files for Moodle and for Canvas have in common.

namespace ordo::checker {

struct Upload {
  std::string csv;
  std::vector<std::string> left_out = {};  ///< for each student who got no grade, who and why
};

/// For each row, why its score must not be uploaded; empty if it may be. Linear in the rows.
std::vector<std::string> reasons_to_withhold(const Gradebook& gradebook);

/// The row's score out of `maximum`, to two decimals. Requires a score. Linear in the exercises.
std::string scaled_total(const Gradebook& gradebook, Index row, double maximum);

/// A number above 0 as either system writes it, such as "12.50" or "1.000,00". Linear in the text.
std::optional<double> positive_number(const std::string& text);

}  // namespace ordo::checker
