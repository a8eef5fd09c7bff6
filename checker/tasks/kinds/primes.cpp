#include <memory>

#include <fmt/format.h>

#include "checker/notation/trimmings.hpp"
#include "checker/tasks/set_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "checker/tasks/working.hpp"

namespace ordo::checker {
namespace {

std::string statement_of_prime(const TomlSection& keys, bool twice) {
  const std::string side = keys.has("objects") ? "objects" : "attributes";
  return fmt::format("For the set of {} X = {} of this context, find {}.", side,
                     as_braced_set(keys.text(side)), twice ? "X″" : "X′");
}

template <class Kind>
Task derived_set_task(const Context& context, const Set<Kind>& given, bool twice) {
  constexpr bool of_objects = std::is_same_v<Kind, Object>;
  const auto lacks = [=](Index own, Index other) {
    const auto [g, m] = of_objects ? Pair(own, other) : Pair(other, own);
    return fmt::format("object {} does not have {}", spelt_out(context.objects(), g),
                       spelt_out(context.attributes(), m));
  };
  const auto once = context.prime(given);
  const std::string own_noun = of_objects ? "object" : "attribute",
                    other_noun = of_objects ? "attribute" : "object";
  if (!twice) {
    return members_task(
        once, other_noun, "prime common",
        [=](Index x) { return lacks((given - context.prime(once.universe().at({x}))).first(), x); },
        "go through each " + other_noun + ", and hold it against all of " + to_string(given));
  }
  return members_task(
      context.prime(once), own_noun, "closure",
      [=](Index x) {
        return lacks(x, (once - context.prime(given.universe().at({x}))).first()) +
               (of_objects ? ", unlike all of " : ", though it has all of ") + to_string(given);
      },
      "find the first prime, and then each " + own_noun +
          " that fits all of it; the given ones do");
}

// The set that was given, as in "X = {a}", or on the way to X″ its prime, as in "{a}′ = {1, 2}".
template <class Kind>
IsWorking steps_from(const Set<Kind>& given, bool twice) {
  const auto names = std::make_shared<Lexicon>(given.universe(), "name");
  return [=](const Phrase& phrase, Span label, Span value) {
    const auto is_given = [&](Span span) {
      return phrase.set(span, *names).value == given.members();
    };
    const auto is_x = [&](Span span) { return phrase.typed(span) == "X"; };
    if (is_x(label)) return is_given(value);
    const Span operand{label.begin, label.end - 1};
    return twice && primes_in(phrase[operand.end]) == 1 && (is_x(operand) || is_given(operand));
  };
}

}  // namespace

Task prime_task(const Context& context, const ObjectSet& objects, bool twice) {
  return passing_over_working(derived_set_task(context, objects, twice),
                              steps_from(objects, twice));
}
Task prime_task(const Context& context, const AttributeSet& attributes, bool twice) {
  return passing_over_working(derived_set_task(context, attributes, twice),
                              steps_from(attributes, twice));
}

std::vector<TaskKind> primes_kinds() {
  static constexpr auto make = [](Setting& s, bool twice) {
    const Context context = s.context();
    if (s.keys.has("objects"))
      return prime_task(
          context,
          context.objects().at(set_in(s.keys.text("objects"), context.objects(), "object")), twice);
    return prime_task(context,
                      context.attributes().at(
                          set_in(s.keys.text("attributes"), context.attributes(), "attribute")),
                      twice);
  };
  return {{"prime", [](const TomlSection& keys) { return statement_of_prime(keys, false); },
           [](Setting& s) { return make(s, false); }, Recipe{random_contexts, Recipe::members}},
          {"closure", [](const TomlSection& keys) { return statement_of_prime(keys, true); },
           [](Setting& s) { return make(s, true); }, Recipe{random_contexts, Recipe::members}}};
}

}  // namespace ordo::checker
