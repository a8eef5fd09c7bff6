#pragma once

#include "checker/classroom/gradebook.hpp"
#include "checker/classroom/upload.hpp"

namespace ordo::checker {

/// The assignment of a Canvas gradebook that has this title, letter case aside; or else a new one,
/// out of `max_score`. Linear in the gradebook.
CanvasRecord canvas_record(const CanvasGradebook& exported, const std::string& title,
                           double max_score);

/// The file that Canvas's gradebook imports, with the totals scaled to the assignment's points. A
/// student with no score has no row, since an empty cell would erase their grade there. Requires
/// that the record's students are the first rows. Linear in the rows.
Upload canvas_upload(const CanvasRecord& canvas, const Gradebook& gradebook);

}  // namespace ordo::checker
