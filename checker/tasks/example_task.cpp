#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "checker/proofs/parser.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/evaluation.hpp"
#include "checker/tasks/tasks.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/graphs/connectivity.hpp"
#include "ordo/graphs/trees.hpp"
#include "ordo/io/poset_file.hpp"
#include "ordo/io/relation_files.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/posets/subsets.hpp"

// "Give a structure that has these properties and lacks those."

namespace ordo::checker {
namespace {

constexpr std::size_t largest_example = 30;

template <class Value>
using Vocabulary = std::map<std::string, std::function<Truth(const Value&)>>;

// The answer as lines that the readers of files take: one entry each, in standard spelling.
// "on {a, b}" and "A = {a, b}" list elements, and "R =" and the braces around pairs are dropped.
std::string as_entries(const Answer& answer) {
  std::string text;
  for (const NumberedLine& line : without_layout(answer)) {
    const std::vector<Token> tokens =
        tokenize(code_points(without_list_marker(line.text)), Markup::drop);
    int depth = 0;
    for (Index i = 0; i < tokens.size(); ++i) {
      const std::string word = case_folded(tokens[i].text);
      const std::string next = i + 1 < tokens.size() ? tokens[i + 1].text : "";
      const bool is_label = depth == 0 && tokens[i].kind == Token::word &&
                            (next == ":" || (next == "=" && (i == 0 || tokens[i - 1].text != "∨") &&
                                             (i == 0 || tokens[i - 1].text != "∧")));
      depth += static_cast<int>(word == "(") - static_cast<int>(word == ")");
      if (is_label) ++i;
      const bool is_gap = is_label || word == "on" || word == "and" || word == "{" || word == "}" ||
                          word == "∅" || word == "none" || word == ";" ||
                          (word == "," && depth == 0);
      text += is_gap ? "\n" : tokens[i].text + ' ';
    }
    text += '\n';
  }
  return text;
}

Relation relation_in(const std::string& entries) {
  std::string text = entries;
  for (const std::string_view sign : {" R ", " - - ", " - "}) {
    for (auto at = text.find(sign); at != std::string::npos; at = text.find(sign))
      text.replace(at, sign.size(), " -> ");
  }
  return parse_pairs({"the answer", text});
}

// Lines "a ∨ b = c". One order of a pair serves for both, unless the other is given too.
Algebra algebra_in(const std::string& entries) {
  NameCollector names;
  std::map<std::tuple<bool, Index, Index>, Index> table;
  for (const std::string& entry : split(entries, '\n')) {
    const std::vector<std::string> w = split(tidied(entry), ' ');
    if (w.size() == 1 && !w[0].empty()) names.add(w[0]);
    if (w.size() == 1) continue;
    if (w.size() != 5 || (w[1] != "∨" && w[1] != "∧") || w[3] != "=")
      throw InputError(excerpt(tidied(entry)) + " is not of the form a ∨ b = c");
    const std::tuple key{w[1] == "∨", names.add(w[0]), names.add(w[2])};
    if (table.emplace(key, names.add(w[4])).first->second != names.add(w[4]))
      throw InputError(w[0] + ' ' + w[1] + ' ' + w[2] + " is given two values");
  }
  const Elements elements(names.names());
  const auto operation = [&](bool is_join) {
    return Operation(elements.size(), [&](Index x, Index y) {
      const auto entry = table.contains({is_join, x, y}) ? table.find({is_join, x, y})
                                                         : table.find({is_join, y, x});
      if (entry == table.end())
        throw InputError(elements.name(x) + (is_join ? " ∨ " : " ∧ ") + elements.name(y) +
                         " is not given");
      return entry->second;
    });
  };
  return {elements, operation(true), operation(false)};
}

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
             return Truth{bipartition(g).has_value(), "it has a cycle of odd length"};
           }},
          {"even in its number of vertices on oddly many edges", [](const Graph& g) {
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
             return Truth{lonely.empty(), "there is no complement of " + spelt_out(lonely)};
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

void check_example_size(const std::string& entries) {
  if (entries.size() > 128 << 10U) throw InputError("an example may take 128 KiB at most");
  std::set<std::string> words;
  for (const Token& token : tokenize(code_points(entries), Markup::keep)) {
    if (token.kind == Token::word) words.insert(token.text);
  }
  if (words.size() > largest_example) throw InputError("an example may have 30 elements at most");
}

template <class Value>
Judgement judge_example(const Vocabulary<Value>& vocabulary, const Value& value,
                        const std::vector<std::string>& has,
                        const std::vector<std::string>& lacks) {
  std::vector<Finding> findings;
  for (const std::string& name : has) {
    const Truth truth = vocabulary.at(name)(value);
    if (!truth.holds)
      findings.push_back(
          {"lacks-property", "\"" + name + "\" should hold of your example, and does not" +
                                 (truth.why_not.empty() ? "" : ": " + truth.why_not)});
  }
  for (const std::string& name : lacks) {
    if (vocabulary.at(name)(value).holds)
      findings.push_back(
          {"has-property", "\"" + name + "\" should fail for your example, and it holds"});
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
      const std::string entries = as_entries(answer);
      check_example_size(entries);
      return judge_example(vocabulary, read(entries), has, lacks);
    } catch (const InputError& error) {
      const std::string cause = error.what();  // its line numbers are not those of the answer
      return Judgement{
          Verdict::unreadable,
          0,
          {{"unreadable",
            cause.starts_with("the answer:") ? cause.substr(cause.find(' ', 10) + 1) : cause}}};
    }
  };
  return {judge, "", guide};
}

}  // namespace

Task example_task(const std::string& kind, const std::vector<std::string>& has,
                  const std::vector<std::string>& lacks) {
  if (kind == "graph") {
    return example_of(
        graph_vocabulary(), [](auto& text) { return Graph(relation_in(text)); }, has, lacks,
        "Write its edges, as a - b, and any vertex that has none.");
  }
  if (kind == "poset") {
    return example_of(
        poset_vocabulary(),
        [](auto& text) {
          return parse_poset({"the answer", text});
        },
        has, lacks, "Write its covers, as a < b < c, and any element that has none.");
  }
  if (kind == "algebra")
    return example_of(algebra_vocabulary(), algebra_in, has, lacks,
                      "Write both tables, as lines such as 0 ∨ 1 = 1 and 0 ∧ 1 = 0.");
  if (kind != "relation")
    throw InputError("an example is of a relation, a graph, a poset or an algebra");
  std::vector<std::string> formulas = has;
  formulas.insert(formulas.end(), lacks.begin(), lacks.end());
  return example_of(relation_vocabulary(formulas), relation_in, has, lacks,
                    "Write its pairs and its set, as R = {(a, b)} on {a, b, c}.");
}

}  // namespace ordo::checker
