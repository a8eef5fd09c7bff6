#include <map>

#include <fmt/format.h>

#include "checker/proofs/parser.hpp"
#include "checker/proofs/theory.hpp"
#include "checker/reading/formulas.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/evaluation.hpp"
#include "checker/tasks/example_reader.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/graphs/connectivity.hpp"
#include "ordo/graphs/trees.hpp"
#include "ordo/io/text.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/posets/subsets.hpp"
#include "ordo/relations/paths.hpp"

namespace ordo::checker {
namespace {

std::string statement_of_example(const TomlSection& keys) {
  std::vector<std::string> wanted = keys.texts("has");
  for (const std::string& property : keys.texts("lacks")) wanted.push_back("not " + property);
  return fmt::format("Give an example. Kind: {}. It must be: {}.", keys.text("of"),
                     joined(wanted, "; "));
}

template <class Value>
using Vocabulary = std::map<std::string, std::function<Truth(const Value&)>>;

Truth at_pair(const Decision<Pair>& decision, const Elements& all, const std::string& words) {
  return decision ? Truth{true}
                  : Truth{false,
                          spelt_out(all.at({decision.witness().first, decision.witness().second})) +
                              words};
}

Vocabulary<Graph> graph_vocabulary() {
  const auto without_cycle = [](const Graph& g) {
    const Decision<Path> forest = is_forest(g);
    return forest ? Truth{true}
                  : Truth{false, to_string(forest.witness(), g.vertices(), " - ") + " is a cycle"};
  };
  const auto connected = [](const Graph& g) {
    return at_pair(is_connected(g), g.vertices(), " are not joined");
  };
  return {{"connected", connected},
          {"acyclic", without_cycle},
          {"a tree",
           [=](const Graph& g) { return connected(g).holds ? without_cycle(g) : connected(g); }},
          {"bipartite",
           [](const Graph& g) {
             return bipartition(g) ? Truth{true} : Truth{false, "it has a cycle of odd length"};
           }},
          {"the number of vertices of odd degree is even", [](const Graph& g) {
             const ElementSet odd =
                 g.vertices().where([&](Index v) { return g.neighbours(v).size() % 2 == 1; });
             return Truth{odd.size() % 2 == 0, "those are " + to_string(odd)};
           }}};
}

Vocabulary<Poset> poset_vocabulary() {
  const auto lattice = [](const Poset& p) {
    const Decision<MissingBound> is = is_lattice(p);
    return is ? Truth{true}
              : Truth{false,
                      to_string(is.witness().subset) +
                          (is.witness().lacks_supremum ? " has no supremum" : " has no infimum")};
  };
  const auto without = [=](auto find, const std::string& shape) {
    return [=](const Poset& p) {
      const auto found = lattice(p).holds ? find(Lattice(p)) : std::nullopt;
      return found ? Truth{false, to_string(*found) + " is a " + shape} : lattice(p);
    };
  };
  const auto modular = without(find_pentagon, "pentagon");
  return {{"a lattice", lattice},
          {"modular", modular},
          {"distributive",
           [=](const Poset& p) {
             return modular(p).holds ? without(find_diamond, "diamond")(p) : modular(p);
           }},
          {"complemented",
           [=](const Poset& p) {
             if (!lattice(p).holds) return lattice(p);
             const ElementSet lonely = p.elements().where(
                 [l = Lattice(p)](Index a) { return complements(l, a).empty(); });
             if (lonely.empty()) return Truth{true};
             return Truth{false, "there is no complement of " + spelt_out(lonely)};
           }},
          {"an upper semilattice",
           [](const Poset& p) {
             return at_pair(is_upper_semilattice(p), p.elements(), " have no supremum");
           }},
          {"a lower semilattice",
           [](const Poset& p) {
             return at_pair(is_lower_semilattice(p), p.elements(), " have no infimum");
           }},
          {"a chain", [](const Poset& p) {
             return at_pair(is_chain(p, p.elements().all()), p.elements(), " are incomparable");
           }}};
}

Vocabulary<Algebra> algebra_vocabulary() {
  Vocabulary<Algebra> words;
  const Names names = {"idempotent", "commutative", "associative", "absorptive", "distributive"};
  for (const Index law : names) {
    words[names.name(law)] = [=](const Algebra& algebra) {
      const Decision<Triple> has = satisfies(algebra, static_cast<Law>(law));
      if (has) return Truth{true};
      const auto [x, y, z] = has.witness();
      return Truth{false,
                   fmt::format("the law fails at x = {}, y = {}, z = {}", algebra.elements.name(x),
                               algebra.elements.name(y), algebra.elements.name(z))};
    };
  }
  return words;
}

Vocabulary<Relation> relation_vocabulary(const std::vector<std::string>& formulas) {
  logic::Theory theory;
  theory.include("relation-expressions", "");
  Vocabulary<Relation> words;
  for (const std::string& text : formulas) {
    words[text] = [formula = logic::parse_formula(text, theory.language())](const Relation& r) {
      return truth_of(formula, {r.elements(), {{"R", r}}});
    };
    words[text](Relation());  // so that a mistake in the formula is the instructor's error
  }
  return words;
}

template <class Value>
Judgement judge_example(const Vocabulary<Value>& vocabulary, const Value& value,
                        const std::vector<std::string>& has,
                        const std::vector<std::string>& lacks) {
  std::vector<Finding> findings;
  for (const std::string& name : has) {
    const Truth truth = vocabulary.at(name)(value);
    if (!truth.holds)
      findings.push_back({"lacks-property", "\"" + name +
                                                "\" should hold of your example, and does not" +
                                                (truth.why.empty() ? "" : ": " + truth.why)});
  }
  for (const std::string& name : lacks) {
    const Truth truth = vocabulary.at(name)(value);
    if (truth.holds)
      findings.push_back({"has-property", "\"" + name +
                                              "\" should fail for your example, and it holds" +
                                              (truth.why.empty() ? "" : ": " + truth.why)});
  }
  return with_credit(findings.empty() ? 1 : 0, findings);
}

Poset example_poset(const Entries& entries) {
  const Relation less = example_pairs(ExampleOf::poset, entries);
  const Decision<Path> acyclic = is_acyclic(less);
  if (acyclic) return Poset::generated_by(less);
  throw InputError(to_string(acyclic.witness(), less.elements(), " < ") +
                   " is a cycle, and an order has none");
}

World world_of(const Relation& r) {
  return {.relation = r, .letters = {{"A", worth_of(r.elements().all())}}};
}
World world_of(const Graph& g) { return {.graph = g}; }
World world_of(const Poset& p) { return {.poset = p}; }
World world_of(const Algebra& a) { return {.algebra = a}; }

std::string shown_example(const Relation& r) {
  return "R = " + to_string(r) + " on " + to_string(r.elements().all());
}
std::string shown_example(const Graph& g) { return to_string(g); }
std::string shown_example(const Poset& p) { return to_string(p); }
std::string shown_example(const Algebra&) { return ""; }  // its entries say it as well

// `what` is to be written, and the first of the samples that is no right answer shows how.
template <class Value>
Task example_of(ExampleOf kind, const Vocabulary<Value>& vocabulary,
                std::function<std::type_identity_t<Value>(const Entries&)> read,
                const std::vector<std::string>& has, const std::vector<std::string>& lacks,
                const std::string& what, const std::vector<std::string>& samples) {
  std::vector<std::string> known;
  for (const auto& entry : vocabulary) known.push_back(entry.first);
  for (const auto& list : {has, lacks}) {
    for (const std::string& name : list) {
      if (!vocabulary.contains(name))
        throw InputError("there is no property " + excerpt(name) + " of these; choose " +
                         in_words(known, "or"));
    }
  }
  const auto judge = [=](const Entries& entries) {
    if (entries.empty()) return refused("none", "an example is asked for");  // not the empty one
    try {
      const Value value = read(entries);
      Judgement judgement = judge_example(vocabulary, value, has, lacks);
      judgement.read_as = shown_example(value);
      return judgement;
    } catch (const InputError& error) {
      return Judgement{Verdict::unreadable, 0, {{"unreadable", error.what()}}};
    }
  };
  const auto facts = [=](const Entries& entries) {
    try {
      return facts_in(world_of(read(entries)));
    } catch (const InputError&) {
      return Facts();
    }
  };
  const auto fair = std::ranges::find_if(samples, [&](const std::string& sample) {
    return judge({{0, item_of(sample)}}).credit == 0;
  });
  const std::string sample = fair != samples.end() ? *fair : samples.back() + ", ...";
  Form form{example_grammar(kind, sample), Form::parts, "*", facts};
  form.is_working = [](const std::string&) { return true; };  // the grammar has its own labels
  Task task = whole_task(form, judge, "");
  task.guide = "Write " + what + ", as " + sample + '.';
  return task;
}

}  // namespace

Task example_task(const std::string& kind, const std::vector<std::string>& has,
                  const std::vector<std::string>& lacks) {
  if (kind == "graph") {
    return example_of(
        ExampleOf::graph, graph_vocabulary(),
        [](const Entries& entries) { return Graph(example_pairs(ExampleOf::graph, entries)); }, has,
        lacks, "its edges, and any vertex that has none", {"a - b, c", "a - b"});
  }
  if (kind == "poset") {
    return example_of(ExampleOf::poset, poset_vocabulary(), example_poset, has, lacks,
                      "its covers, and after a semicolon any element that has none",
                      {"a < b < c; d", "a < b < c"});
  }
  if (kind == "algebra")
    return example_of(ExampleOf::algebra, algebra_vocabulary(), example_algebra, has, lacks,
                      "both tables, a line for each entry", {"0 ∨ 1 = 1, 0 ∧ 1 = 0"});
  if (kind != "relation")
    throw InputError("an example is of a relation, a graph, a poset or an algebra");
  std::vector<std::string> formulas = has;
  formulas.insert(formulas.end(), lacks.begin(), lacks.end());
  return example_of(ExampleOf::relation, relation_vocabulary(formulas),
                    std::bind_front(example_pairs, ExampleOf::relation), has, lacks,
                    "its pairs and its set",
                    {"R = {(a, b), (b, a)} on {a, b}", "R = {(a, a), (b, b)} on {a, b}",
                     "R = {(a, b)} on {a, b}"});
}

std::vector<TaskKind> example_kinds() {
  return {{"example", statement_of_example, [](Setting& s) {
             return example_task(s.keys.text("of"), s.keys.texts("has"), s.keys.texts("lacks"));
           }}};
}

}  // namespace ordo::checker
