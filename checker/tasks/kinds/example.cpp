#include <map>

#include <fmt/format.h>

#include "checker/proofs/parser.hpp"
#include "checker/proofs/theory.hpp"
#include "checker/tasks/evaluation.hpp"
#include "checker/tasks/example_reader.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/graphs/connectivity.hpp"
#include "ordo/graphs/trees.hpp"
#include "ordo/io/text.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/posets/subsets.hpp"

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

template <class Value, class Read>
Task example_of(const Vocabulary<Value>& vocabulary, Read read, const std::vector<std::string>& has,
                const std::vector<std::string>& lacks, const std::string& guide) {
  std::vector<std::string> known;
  for (const auto& entry : vocabulary) known.push_back(entry.first);
  for (const auto& list : {has, lacks}) {
    for (const std::string& name : list) {
      if (!vocabulary.contains(name))
        throw InputError("there is no property " + excerpt(name) + " of these; choose " +
                         in_words(known, "or"));
    }
  }
  const auto judge = [=](const Answer& answer) {
    const Answer lines = without_layout(answer);
    if (lines.empty()) return empty_answer();
    if (lines.size() == 1 &&
        case_folded(tidied(lines[0].text)) == "none")  // not the empty structure
      return refused("none", "an example is asked for", lines[0].number);
    try {
      return judge_example(vocabulary, read(answer), has, lacks);
    } catch (const Unreadable& error) {
      return Judgement{
          Verdict::unreadable, 0, {{"unreadable", error.what() + (". " + guide), error.line}}};
    }
  };
  return {judge, "", guide};
}

}  // namespace

Task example_task(const std::string& kind, const std::vector<std::string>& has,
                  const std::vector<std::string>& lacks) {
  if (kind == "graph") {
    return example_of(
        graph_vocabulary(), [](const Answer& answer) { return Graph(read_example_edges(answer)); },
        has, lacks, "Write its edges, as a - b, and any vertex that has none.");
  }
  if (kind == "poset") {
    return example_of(
        poset_vocabulary(), read_example_poset, has, lacks,
        "Write its covers, and after a semicolon any element that has none, as a < b < c; d.");
  }
  if (kind == "algebra")
    return example_of(algebra_vocabulary(), read_example_algebra, has, lacks,
                      "Write both tables, as lines such as 0 ∨ 1 = 1 and 0 ∧ 1 = 0.");
  if (kind != "relation")
    throw InputError("an example is of a relation, a graph, a poset or an algebra");
  std::vector<std::string> formulas = has;
  formulas.insert(formulas.end(), lacks.begin(), lacks.end());
  return example_of(relation_vocabulary(formulas), read_example_relation, has, lacks,
                    "Write its pairs and its set, as R = {(a, b)} on {a, b, c}.");
}

std::vector<TaskKind> example_kinds() {
  return {{"example", statement_of_example, [](Setting& s) {
             return example_task(s.keys.text("of"), s.keys.texts("has"), s.keys.texts("lacks"));
           }}};
}

}  // namespace ordo::checker
