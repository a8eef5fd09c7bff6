#pragma once

#include "checker/classroom/gradebook.hpp"

namespace ordo::checker {

/// A student's report as one self-contained page. Requires the row that was made of this record.
/// Linear in the record.
std::string report_page(const ClassRecord& of_class, const StudentRecord& record,
                        const GradeRow& row);

/// The page for the instructor: who needs a look, the scores, and the commonest mistakes. It links
/// to the folder "reports" beside it. O(n log n).
std::string summary_page(const Gradebook& gradebook);

}  // namespace ordo::checker
