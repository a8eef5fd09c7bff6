#pragma once

#include <functional>
#include <optional>

#include "ordo/fca/implication.hpp"

// Attribute exploration (Section 5.8).

namespace ordo {

struct Counterexample {
  std::string name;
  AttributeSet intent;
};

/// An expert's reply to "does this implication hold?": nothing for yes, or a counterexample.
using ExpertReply = std::optional<Counterexample>;

/// Why a counterexample is refused.
struct Objection {
  enum Kind {
    name_taken,
    respects_question,  ///< it lacks some of the premise, or has all of the conclusion
    breaks_accepted,    ///< it contradicts `accepted`, the position of an earlier implication
  } kind;
  Index accepted = 0;
};

/// An exploration under way. It asks only what follows neither from the accepted implications nor
/// is refuted by an object, and ends with the canonical basis of the expert's domain.
/// Accessors are O(1). Finding the next question may pass exponentially many intents.
class Exploration {
 public:
  /// Starts from the objects that are already known, which may be none.
  explicit Exploration(Context start);

  const Context& start() const { return start_; }
  const std::vector<ExpertReply>& replies() const { return replies_; }
  /// The known objects, with the counterexamples.
  const Context& context() const { return context_; }
  const Implications& accepted() const { return accepted_; }
  /// Nothing, once the exploration is complete.
  const std::optional<Implication>& question() const { return question_; }

  /// Takes the reply, or fails and changes nothing. Requires an open question.
  Decision<Objection> answer(const ExpertReply& reply);
  /// Takes back the last reply, which it requires.
  void undo();

 private:
  void ask_from(std::optional<AttributeSet> premise);

  Context start_, context_;
  std::vector<ExpertReply> replies_;
  Implications accepted_, asked_;
  std::optional<Implication> question_;
};

/// Explores to the end. Requires an expert whose counterexamples are never refused.
Exploration explore(Context start, const std::function<ExpertReply(const Implication&)>& expert);

}  // namespace ordo
