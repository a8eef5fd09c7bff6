#include <algorithm>
#include <memory>

#include <fmt/format.h>

#include "checker/notation/set_grammars.hpp"
#include "checker/notation/trimmings.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/tasks.hpp"
#include "checker/tasks/wording.hpp"
#include "checker/tasks/working.hpp"
#include "ordo/core/families.hpp"
#include "ordo/graphs/cliques.hpp"
#include "ordo/lattices/irreducibles.hpp"
#include "ordo/posets/subsets.hpp"
#include "ordo/relations/properties.hpp"

// Tasks whose answer is one set, marked member by member, or a family, marked set by set.

namespace ordo::checker {
namespace {

template <class Kind>
Task members_task(const Set<Kind>& wanted, const std::string& noun, const std::string& topic,
                  const std::function<std::string(Index)>& why_not, const std::string& hint) {
  const Universe<Kind>& all = wanted.universe();
  const auto mark = [=](const Item& item, const RightLines&) {
    std::vector<Mark> marks;
    for (const Index x : item[0]) {
      marks.push_back(wanted.contains(x)
                          ? Mark{Mark::right, all.name(x)}
                          : Mark{Mark::near_miss, all.name(x), "not-a-member",
                                 spelt_out(all, x) + " does not belong: " + why_not(x)});
    }
    return marks;
  };
  const char* const whole = std::is_same_v<Kind, Object>      ? "G"
                            : std::is_same_v<Kind, Attribute> ? "M"
                                                              : "";
  Task task = list_task({noun,
                         set_in_prose_grammar(Lexicon(all, noun, whole), topic),
                         wanted.size(),
                         all.size() - wanted.size(),
                         mark,
                         [=](const RightLines&) { return hint; },
                         {},
                         true},
                        {to_string(wanted)});
  task.guide = "Write one set, such as {a, b}; the empty one is written ∅ or none.";
  return task;
}

// With a poset, a wrong set is marked in its diagram.
Task family_task(const Elements& all, const std::vector<ElementSet>& family,
                 const std::string& noun,
                 const std::function<std::optional<std::string>(const ElementSet&)>& fault,
                 const std::optional<Poset>& poset = {}) {
  check_answer_size(family.size(), noun);
  std::vector<std::string> solution;
  for (const ElementSet& set : family) solution.push_back(to_string(set));
  const auto mark = [=](const Item& item, const RightLines&) {
    std::vector<Mark> marks;
    for (const NameList& members : item) {
      const std::string text = to_string(all.at(members));
      const auto reason = fault(all.at(members));
      marks.push_back(reason ? Mark{Mark::near_miss, text, "not-" + noun,
                                    fmt::format("{} is no {}: {}", text, noun, *reason),
                                    poset ? std::optional(Picture{*poset, members}) : std::nullopt}
                             : Mark{Mark::right, text});
    }
    return marks;
  };
  const std::string topic = fmt::format("{0} {0}s {0}es maximal order tolerance", noun);
  const auto hint = [=](const RightLines& found) {
    const ElementSet& missing = *std::ranges::find_if(
        family, [&](const ElementSet& set) { return !found.contains(to_string(set)); });
    return missing.empty() ? "a set may be empty"
                           : "look for one of " + counted(missing.size(), "element");
  };
  return list_task({noun, family_grammar(Lexicon(all, "element"), topic), family.size(),
                    number_of_subsets(all.size()) - family.size(), mark, hint},
                   solution);
}

Task maximal_complete_sets_task(const Graph& graph, const std::string& noun,
                                const std::string& related) {
  constexpr std::size_t most_vertices = 40;  // there may be 3^(n/3) cliques
  const Elements& all = graph.vertices();
  if (all.size() > most_vertices)
    throw InputError("the input has over " + std::to_string(most_vertices) +
                     " elements, too many for this task");
  return family_task(
      all, cliques(graph), noun, [=](const ElementSet& set) -> std::optional<std::string> {
        if (const Decision<Pair> complete = is_complete(graph, set); !complete) {
          return fmt::format("{} and {} are not {}", spelt_out(all, complete.witness().first),
                             spelt_out(all, complete.witness().second), related);
        }
        if (set.empty()) return "it is empty";
        for (const Index v : ~set) {
          if (set.is_subset_of(graph.neighbours(v)))
            return fmt::format("{} is {} to all of it, so it is not maximal", spelt_out(all, v),
                               related);
        }
        return std::nullopt;
      });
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

Task irreducibles_task(const Lattice& lattice, bool of_joins) {
  const auto why_not = [=](Index x) {
    const ElementSet& neighbours =
        of_joins ? lattice.poset().lower_covers(x) : lattice.poset().upper_covers(x);
    if (neighbours.empty())
      return fmt::format("the {} element is the {} of nothing", of_joins ? "least" : "largest",
                         of_joins ? "join" : "meet");
    return fmt::format("it is the {} of {}", of_joins ? "join" : "meet", spelt_out(neighbours));
  };
  return members_task(
      of_joins ? join_irreducibles(lattice) : meet_irreducibles(lattice), "element",
      std::string(of_joins ? "join ∨" : "meet ∧") + " irreducible irreducibles", why_not,
      fmt::format("count the edges that lead {} from each element", of_joins ? "down" : "up"));
}

Task selection_task(const Names& names, const std::vector<std::string>& wanted,
                    const std::string& why_not) {
  Task task = members_task(
      Elements(names).named(wanted), "element", "", [=](Index) { return why_not; },
      "try each against the definition");
  task.guide += " Choose among: " + joined(names.names(), "; ");
  return task;
}

Task classes_task(const Relation& tolerance) {
  if (!tolerance.is_on_one_set() || !is_tolerance(tolerance))
    throw InputError("only a tolerance or an equivalence has classes");
  return maximal_complete_sets_task(Graph(tolerance), "class", "related");
}

Task cliques_task(const Graph& graph) {
  return maximal_complete_sets_task(graph, "clique", "adjacent");
}

Task ideals_task(const Poset& poset) {
  std::vector<ElementSet> family;
  for (const ElementSet& ideal : ideals(poset)) {
    family.push_back(ideal);
    check_answer_size(family.size(), "ideal");
  }
  std::ranges::sort(family, listed_before<Element>);
  return family_task(
      poset.elements(), family, "ideal",
      [=](const ElementSet& set) -> std::optional<std::string> {
        const Decision<Pair> ideal = is_ideal(poset, set);
        if (ideal) return std::nullopt;
        return fmt::format("it holds {} and not {}, which is below it{}",
                           spelt_out(poset.elements(), ideal.witness().first),
                           spelt_out(poset.elements(), ideal.witness().second),
                           is_filter(poset, set) ? ". It is a filter, which is closed upward" : "");
      },
      poset);
}

}  // namespace ordo::checker
