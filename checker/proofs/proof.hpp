#pragma once

#include "checker/proofs/step_check.hpp"
#include "ordo/io/document.hpp"

namespace ordo::logic {

/// What became of one line of a proof.
struct LineReport {
  enum Mark {
    accepted,
    is_false,
    not_from_cited,
    too_big,
    restates,  ///< it is true, and only says a piece of the goal again
    bad_citation,
    out_of_scope,
    unfinished,
    unreadable,
    undecided  ///< the check stopped here, and the parts mean nothing
  } mark;
  std::size_t line;
  std::string message = {};
  std::size_t column = 0;
  std::optional<Countermodel> countermodel = {};
};

struct ProofReport {
  std::vector<LineReport> lines;
  /// One for each of parts_of(goal) that needs a step or is stated; at least one.
  std::vector<Standing> parts;
  /// For tests of soundness: each claim that is held to be sound, under its hypotheses.
  std::vector<Expr> established;
  /// For each accepted claim, its line and the instances of laws behind it.
  std::vector<NumberedLine> reasons;
  /// Whether the goal rests on pieces that are only said again, though another piece is argued.
  bool is_partly_argued = false;
  std::string read_as;
};

/// From 0 to 1: an equal share for each sound part, and half of that for a slipped one. Linear.
double share_proved(const ProofReport& report);

/// Checks each step, going on after one is refused. Throws InputError if the proof is too long.
/// The work for each step is bounded by counts.
ProofReport check_proof(const Problem& problem, const std::vector<NumberedLine>& lines);

}  // namespace ordo::logic
