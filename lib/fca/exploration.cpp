#include "ordo/fca/exploration.hpp"

#include "ordo/fca/implication_closure.hpp"
#include "ordo/fca/next_closure.hpp"

namespace ordo {
namespace {

Context with_object(const Context& context, const Counterexample& object) {
  std::vector<std::string> names = context.objects().names();
  names.push_back(object.name);
  std::vector<AttributeSet> rows;
  for (const Index g : context.objects()) rows.push_back(context.intent_of(g));
  rows.push_back(object.intent);
  return {Objects(std::move(names)), context.attributes(), std::move(rows)};
}

}  // namespace

Exploration::Exploration(Context start) : start_(start), context_(std::move(start)) {
  ask_from(context_.attributes().none());
}

// Algorithm 4, paused at each pseudo-intent. A counterexample respects all that was accepted, so it
// changes nothing that is lectically earlier, and the walk never has to go back.
void Exploration::ask_from(std::optional<AttributeSet> premise) {
  const AttributeClosure follow = [&](const AttributeSet& x) {
    return simple_closure(x, accepted_);
  };
  while (premise && (context_.closure(*premise) == *premise || follow(*premise) != *premise)) {
    premise = next_closure(*premise, follow);
  }
  question_.reset();
  if (premise) question_ = {*premise, context_.closure(*premise) - *premise};
}

Decision<Objection> Exploration::answer(const ExpertReply& reply) {
  require(question_.has_value(), "the exploration is complete");
  if (reply) {
    if (respects(reply->intent, *question_))
      return fails_at(Objection{Objection::respects_question});
    if (const auto model = is_model(reply->intent, accepted_); !model) {
      return fails_at(Objection{Objection::breaks_accepted, model.witness()});
    }
    if (context_.objects().find(reply->name)) return fails_at(Objection{Objection::name_taken});
    context_ = with_object(context_, *reply);
  } else {
    accepted_.push_back(*question_);
  }
  replies_.push_back(reply);
  asked_.push_back(*question_);
  ask_from(asked_.back().premise);
  return holds;
}

void Exploration::undo() {
  require(!replies_.empty(), "there is no reply to take back");
  if (replies_.back()) {
    context_ = subcontext(context_, index_list(context_.objects().size() - 1),
                          index_list(context_.attributes().size()));
  } else {
    accepted_.pop_back();
  }
  question_ = asked_.back();
  asked_.pop_back();
  replies_.pop_back();
}

Exploration explore(Context start, const std::function<ExpertReply(const Implication&)>& expert) {
  Exploration exploration(std::move(start));
  while (exploration.question()) {
    require(bool(exploration.answer(expert(*exploration.question()))),
            "a counterexample needs a new name, and must refute the question and nothing accepted");
  }
  return exploration;
}

}  // namespace ordo
