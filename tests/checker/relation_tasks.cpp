#include <algorithm>

#include <fmt/format.h>

#include "ordo/io/text.hpp"
#include "ordo/relations/operations.hpp"
#include "tests/checker/task_makers.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

using Breach = bool (*)(const Relation&, Index, Index, Index);
const std::map<std::string, Breach> breach_of = {
    {"reflexive", [](auto& r, Index a, Index, Index) { return !r(a, a); }},
    {"antireflexive", [](auto& r, Index a, Index, Index) { return r(a, a); }},
    {"symmetric", [](auto& r, Index a, Index b, Index) { return r(a, b) && !r(b, a); }},
    {"asymmetric", [](auto& r, Index a, Index b, Index) { return r(a, b) && r(b, a); }},
    {"antisymmetric",
     [](auto& r, Index a, Index b, Index) { return a != b && r(a, b) && r(b, a); }},
    {"transitive",
     [](auto& r, Index a, Index b, Index c) { return r(a, b) && r(b, c) && !r(a, c); }},
    {"linear", [](auto& r, Index a, Index b, Index) { return a != b && !r(a, b) && !r(b, a); }}};

bool is_broken_within(const Relation& r, const std::string& property, const ElementSet& among) {
  return !naive::for_all_triples(
      among, [&](Index a, Index b, Index c) { return !breach_of.at(property)(r, a, b, c); });
}

// Each "a R b" of the text is true, or false after a word of denial, and they break the property.
bool is_counterexample(const Relation& r, const std::string& property, const std::string& text) {
  const std::vector<std::string> words = names_in(": " + text);
  ElementSet named = r.elements().none();
  for (const Index i : indices(words.size())) {
    if (words[i] != "R") continue;
    const Index a = r.elements().index(words[i - 1]), b = r.elements().index(words[i + 1]);
    if (r(a, b) == Names{"not", "neither", "nor"}.find(words[i - 2]).has_value()) return false;
    named = named.with(a).with(b);
  }
  return is_broken_within(r, property, named);
}

RANDOM_PROPERTY("properties: a verdict needs a true counterexample, and gets one") = [] {
  const Relation r = any_relation(some_letters(4));
  const Elements& all = r.elements();
  Candidates claims;
  std::map<std::string, std::size_t> needed;
  for (const auto& [property, breach] : breach_of) {
    const std::size_t most = property == "transitive" ? 3 : property.ends_with("reflexive") ? 1 : 2;
    const bool has = !is_broken_within(r, property, all.all());
    const std::string hint = "is it " + property + '?';
    const std::string denial = any_flag() ? "not " + property + ": " : property + ": no, ";
    needed[property] = most;
    claims[property + ": yes"] = {has, hint};
    const auto shows_it = [&, p = property](const ElementSet& set) {
      return set.size() <= most && is_broken_within(r, p, set);
    };
    const auto right = naive::subsets_where(all, shows_it);
    if (!has)
      claims[denial + to_string(one_of(std::vector(right.begin(), right.end())))] = {true, hint};
    const std::vector<Pair> gaps = (r * r - r).pairs();
    const bool names_gap = property == "transitive" && !has && any_flag();
    const Pair gap = names_gap ? one_of(gaps) : Pair();
    if (const ElementSet set = names_gap ? all.at({gap.first, gap.second}) : any_subset(all);
        !shows_it(set))
      claims[denial + to_string(set)] = {false};
  }
  const auto is_broken = [&](const Said& w) { return is_broken_within(r, w[0], all.all()); };
  verify_list(checker::properties_task(r), claims,
              {{"it is not _: _", CLAIMS(is_counterexample(r, w[0], w[1]))},
               {"it is indeed not _, but show where, by at most _: nothing goes wrong at _",
                CLAIMS(is_broken(w) && w.number(1) == needed[w[0]] &&
                       !is_broken_within(r, w[0], w.set(all, 2)))},
               {"it is indeed not _, but show where, by at most _",
                CLAIMS(is_broken(w) && w.number(1) == needed[w[0]])},
               {"(_, _) is indeed missing, but show why it should be there: name the element "
                "between _ and _",
                CLAIMS(w[2] == w[0] && w[3] == w[1] &&
                       naive::exists(all,
                                     [&](Index b) {
                                       return breach_of.at("transitive")(r, w(all, 0), b,
                                                                         w(all, 1));
                                     }))},
               {"it is _: nothing goes wrong at _", CLAIMS(!is_broken(w))},
               {"it is _", CLAIMS(!is_broken(w))},
               {"_ missing. Hint: is it _?"}});
};

RANDOM_PROPERTY("classes and cliques: the maximal complete sets, and no others") = [] {
  const Graph graph = any_graph(some_letters(5));
  const Elements& all = graph.vertices();
  const Relation tolerance = graph.adjacency() | identity(all);
  const auto is_complete = [&](const ElementSet& set) {
    return naive::for_all_pairs(set, [&](Index a, Index b) { return tolerance(a, b); });
  };
  verify_family(
      any_flag() ? checker::cliques_task(graph) : checker::classes_task(tolerance), all,
      [&](const ElementSet& set) {
        return is_complete(set) &&
               naive::for_all(~set, [&](Index x) { return !is_complete(set.with(x)); });
      },
      {{"_ is no _: _ are not _",
        CLAIMS(w.set(all, 2).is_subset_of(w.set(all, 0)) && !is_complete(w.set(all, 2)))},
       {"_ is no _: _ is _ to all of it, so it is not maximal",
        CLAIMS(!w.set(all, 0).contains(w(all, 2)) && is_complete(w.set(all, 0).with(w(all, 2))))},
       {"{} is no _: it is empty"}});
};

RANDOM_PROPERTY("selection: the wanted names, and no others") = [] {
  const Elements all = some_letters(5);
  const ElementSet wanted = any_subset(all);
  verify_members(checker::selection_task(all, names_of(wanted), "it is odd"), all, names_of(wanted),
                 {{"_ does not belong: it is odd", CLAIMS(!wanted.contains(w(all, 0)))}});
};

RANDOM_PROPERTY("example: a relation passes exactly if it has and lacks what is asked") = [] {
  static const std::vector<checker::Task> tasks = {
      checker::example_task("relation", {"R is transitive"}, {"R is symmetric"}),
      checker::example_task("relation", {"R⁻¹ is a quasi-order", "R is not symmetric"}, {}),
      checker::example_task("relation", {"R = R⁻¹"}, {})};
  const Elements all = some_letters(4);
  const Relation r = any_flag() ? any_relation(all) : any_quasi_order(all);
  const Relation turned = Relation::where(all, [&](Index a, Index b) { return r(b, a); });
  const auto is = [&](const std::string& property) {
    return !is_broken_within(r, property, all.all());
  };
  const auto side = [&](const std::string& name) { return name == "R" ? r : turned; };
  const std::string text = any_flag() ? "R = " + to_string(r) + " on " + to_string(all.all())
                                      : "A = " + to_string(all.all()) + "\nR = " + to_string(r);
  const std::string lacks = " should hold of your example, and does not";
  const Witnesses witnesses = {
      {"\"R is transitive\"" + lacks + ": it is not transitive: _",
       CLAIMS(is_counterexample(r, "transitive", w[0]))},
      {"\"R⁻¹ is a quasi-order\"" + lacks + ": writing R for R⁻¹, it is not _: _",
       CLAIMS((w[0] == "reflexive" || w[0] == "transitive") &&
              is_counterexample(turned, w[0], w[1]))},
      {"\"R = R⁻¹\"" + lacks + ": (_, _) is in _ and not in _",
       CLAIMS(side(w[2])(w(all, 0), w(all, 1)) && !side(w[3])(w(all, 0), w(all, 1)))},
      {"\"R is not symmetric\"" + lacks, CLAIMS(is("symmetric"))},
      {"\"R is symmetric\" should fail for your example, and it holds", CLAIMS(is("symmetric"))}};
  verify_answer(tasks[0], {text}, is("transitive") && !is("symmetric"), witnesses);
  verify_answer(tasks[1], {text}, is("transitive") && is("reflexive") && !is("symmetric"),
                witnesses);
  verify_answer(tasks[2], {text}, is("symmetric"), witnesses);
};

}  // namespace
}  // namespace ordo::testing
