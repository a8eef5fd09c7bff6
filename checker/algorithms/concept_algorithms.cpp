#include <array>

#include "checker/algorithms/algorithms.hpp"
#include "ordo/fca/cbo_variants.hpp"
#include "ordo/fca/lattice_builders.hpp"
#include "ordo/fca/next_closure.hpp"
#include "ordo/fca/preprocessing.hpp"

namespace ordo::checker {
namespace {

template <class Kind>
std::string canonicity(const Set<Kind>& before, const Set<Kind>& after, bool canonical) {
  return canonical ? "yes"
                   : "no: " + written(after.universe().name((after - before).first())) + " is new";
}

template <class Kind>
TraceRow cbo_row(const CboStep<Kind>& step) {
  return {to_string(step.parent), written(step.parent.universe().name(step.added)),
          to_string(step.generated), canonicity(step.parent, step.generated, step.canonical)};
}

template <class Kind, CboOutput Output>
Stream<Concept> run_cbo(const Context& context, std::size_t min_support, const TraceSink& sink) {
  return close_by_one<Kind>(context,
                            {Output, min_support, tracing<CboStep<Kind>>(sink, cbo_row<Kind>)});
}

Stream<Concept> run_sorted_cbo(Context context, std::size_t min_support, TraceSink sink) {
  for (const Concept& found :
       run_cbo<Object, CboOutput::on_arrival>(sorted_by_size(context), min_support, sink)) {
    const Concept in_given_order =
        concept_of(context, context.objects().named(names_of(found.extent)));
    co_yield in_given_order;
  }
}

Stream<Concept> run_next_closure(Context context, std::size_t min_support, TraceSink sink) {
  const auto observer = tracing<NextClosureStep>(sink, [](const NextClosureStep& step) {
    return TraceRow{to_string(step.kept), written(step.kept.universe().name(step.added)),
                    to_string(step.candidate),
                    canonicity(step.kept, step.candidate, step.accepted)};
  });
  for (const AttributeSet& intent :
       closed_sets(context.attributes(), intent_closure(context), observer)) {
    const Concept found = concept_of(context, intent);
    if (found.extent.size() >= min_support) co_yield found;
  }
}

Stream<Concept> run_fcbo(const Context& context, std::size_t min_support, const TraceSink& sink) {
  return fast_close_by_one(context, min_support,
                           tracing<CboStep<Attribute>>(sink, cbo_row<Attribute>));
}

Stream<Concept> run_in_close(const Context& context, std::size_t min_support,
                             const TraceSink& sink) {
  return in_close(context, min_support, tracing<InCloseStep>(sink, [](const InCloseStep& step) {
                    constexpr std::array outcomes = {"joins the intent", "new extent",
                                                     "seen before", "too few objects"};
                    return TraceRow{to_string(step.intent),
                                    written(step.intent.universe().name(step.column)),
                                    to_string(step.extent), outcomes.at(step.outcome)};
                  }));
}

Stream<Concept> run_bordat(const Context& context, std::size_t min_support, const TraceSink& sink) {
  return bordat(
      context, min_support, tracing<BordatStep>(sink, [](const BordatStep& step) {
        return TraceRow{to_string(step.upper), to_string(step.lower), step.is_new ? "yes" : "no"};
      }));
}

Stream<Concept> run_add_intent(Context context, std::size_t min_support, TraceSink sink) {
  const ConceptDiagram diagram =
      add_intent(context, tracing<AddIntentStep>(sink, [&](const AddIntentStep& step) {
                   return TraceRow{written(context.objects().name(step.object)),
                                   to_string(step.intent), step.is_new ? "yes" : "no"};
                 }));
  for (const Concept& found : diagram.concepts) {
    if (found.extent.size() >= min_support) co_yield found;
  }
}

}  // namespace

const std::vector<ConceptAlgorithm>& concept_algorithms() {
  const TraceRow upward = {"extent A", "add g", "(A ∪ {g})″", "canonical"};
  const TraceRow downward = {"intent B", "add m", "(B ∪ {m})″", "canonical"};
  static const std::vector<ConceptAlgorithm> all = {
      {"cbo", upward, run_cbo<Object, CboOutput::on_arrival>},
      {"cbo-top-down", downward, run_cbo<Attribute, CboOutput::on_arrival>},
      {"cbo-low-delay", upward, run_cbo<Object, CboOutput::on_backtrack>},
      {"cbo-sorted", upward, run_sorted_cbo},
      {"next-closure", {"kept A", "add m", "(A ∪ {m})″", "next"}, run_next_closure},
      {"fcbo", downward, run_fcbo},
      {"in-close", {"intent so far", "column m", "extent ∩ m′", "outcome"}, run_in_close},
      {"add-intent", {"object", "intent sought", "new"}, run_add_intent},
      {"bordat", {"concept", "lower neighbour", "new"}, run_bordat}};
  return all;
}

}  // namespace ordo::checker
