#pragma once

#include "checker/reading/clauses.hpp"
#include "checker/reading/reading.hpp"

// What a clause says beside the answer. Each function is quadratic in the pieces of one clause, in
// calls of the facts.

namespace ordo::checker {

/// What a clause may say without raising a doubt.
enum class Latitude {
  answer,   ///< nothing that could change it
  comment,  ///< words such as "not" and "more" too, and any mention
  working,  ///< words such as "twice" and "remove" too
};

/// Holds what the clauses say against the facts, given which entries are the answer.
class ClaimChecker {
 public:
  /// The arguments must outlive it.  `answer` is the first entry of the answer, if there is one.
  ClaimChecker(const Form& form, const Facts& facts, std::function<bool(const Piece&)> fits,
               const Piece* answer)
      : form_(form), facts_(facts), fits_(std::move(fits)), answer_(answer) {}

  /// What is false or not accounted for. Requires the clauses in their order.
  std::vector<LooseEnd> doubts_in(const Clause& clause, Latitude latitude);

 private:
  void check_formula(const Clause& clause, Index at);
  void check_term(const Clause& clause, Index at);
  std::optional<bool> truth_of_term(const Clause& clause, const std::string& term,
                                    bool is_denied) const;
  void note_false(const Clause& clause, const Piece& piece, const std::string& text);

  const Form& form_;
  const Facts& facts_;
  std::function<bool(const Piece&)> fits_;
  const Piece* answer_;
  std::vector<std::pair<const Piece*, std::size_t>>
      earlier_;  // what "it" may stand for, and its sentence
  std::string last_chain_;
  bool is_explanation_ = false;
  std::vector<LooseEnd> doubts_;
  std::vector<const Piece*> strange_;
};

}  // namespace ordo::checker
