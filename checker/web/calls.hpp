#pragma once

#include <functional>
#include <map>
#include <mutex>

#include <nlohmann/json_fwd.hpp>

#include "checker/classroom/review.hpp"
#include "checker/study/study.hpp"

// What the page may ask of the server: POST /api/NAME, from a JSON object to a JSON object. A call
// throws InputError for what the user can mend, and nlohmann's exceptions for a malformed request.

namespace ordo::checker {

using Call = std::function<nlohmann::json(const nlohmann::json&)>;
using Calls = std::map<std::string, Call>;

/// Held for whatever computes. Proofs and programs take turns of their own, so however many
/// requests come, only a few are worked on at once.
using WorkTurn = std::mutex;

/// Questions, answers, feedback, hints and progress. The arguments must outlive the calls. O(1).
Calls study_calls(Study& study, WorkTurn& turn);

/// Reading a context, and its lattice, bases, traces and pictures. The same holds.
Calls playground_calls(WorkTurn& turn);

/// The answers that wait for a person, and deciding on them. The same holds.
Calls review_calls(Review& review);

}  // namespace ordo::checker
