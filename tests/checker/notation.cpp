#include "checker/reading/pieces.hpp"
#include "ordo/fca/concept.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "ordo/io/text.hpp"
#include "tests/checker/answers.hpp"
#include "tests/checker/task_makers.hpp"

namespace ordo::testing {
namespace {

// What a line is read as, in the standard spelling, or else what is wrong with it.
template <class Make>
std::string reading(const std::string& line, const checker::Grammar& grammar, Make make) {
  std::vector<std::string> parts;
  for (const checker::Piece& piece :
       checker::pieces_of(checker::without_layout(lines_of({"", line})), grammar)) {
    if (piece.kind == checker::Piece::entry) parts.push_back(to_string(make(piece.item)));
    if (piece.fault && !checker::is_short_name(piece.text))
      parts.push_back(std::to_string(piece.fault->column) + ": " + piece.fault->message);
  }
  return joined(parts, " / ");
}

std::string as_concept(const std::string& line, const Context& k = shapes_context()) {
  return reading(line, checker::concept_grammar(k), [&](const checker::Item& item) {
    return Concept{k.objects().at(item[0]), k.attributes().at(item[1])};
  });
}

std::string as_implication(const std::string& line, const Attributes& names) {
  return reading(line, checker::implication_grammar(names), [&](const checker::Item& item) {
    return Implication{names.at(item[0]), names.at(item[1])};
  });
}

TEST_CASE("A concept is read as it is written on paper") {
  for (const std::string line : {"(34, bc)",
                                 "34 | bc",
                                 "3, 4, b, c",
                                 "{3,4} {b,c}",
                                 "<{3, 4}, {b, c}>",
                                 "⟨{4 3}; {C B}⟩",
                                 "([3, 4], ['b', 'c'])",
                                 "C_3 = ({3, 4}, {b, c}),",
                                 "(7) ({3, 4}, {b, c}).",
                                 "7 ({3, 4}, {b, c})",
                                 "| 7 | {3, 4} | {b, c} |",
                                 "`({3, 4}, {b, c})`  # rectangles",
                                 "**({3, 4}, {b, c})**",
                                 "“({3, 4}, {b, c})”",
                                 "Concept 2: (34, bc)",
                                 R"(\item $\bigl(\{3,\,4\}, \{\text{b}, \mathit{c}\}\bigr)$ \\)",
                                 "({3, 4,}, {b, c, b})",
                                 "A = {3, 4}, B = {b, c}",
                                 "*(34, bc)*",
                                 "(34, bc) = C1",
                                 "(34, bc) (right angles)",
                                 "⊥ = (34, bc)",
                                 "[(34, bc),\n]",
                                 "5\t34\tbc",
                                 "(frozenset({3, 4}), frozenset({'b', 'c'}))"}) {
    CAPTURE(line);
    CHECK(as_concept(line) == "({3, 4}, {b, c})");
  }
  CHECK(as_concept("(G, Ø)") == "({1, 2, 3, 4}, {})");
  CHECK(as_concept("(, M)") == "({}, {a, b, c, d})");
  CHECK(as_concept("|  | a, b, c, d |") == "({}, {a, b, c, d})");
  CHECK(as_concept("(∅, M)", Context::of_crosses({}, {"M", "F"}, {})) == "({}, {M, F})");
  CHECK(as_concept("~~(1, a)~~").empty());
}

TEST_CASE("Several entries on a line are read one by one") {
  CHECK(as_concept("{(1, ad), (2, ac)}") == "({1}, {a, d}) / ({2}, {a, c})");
  CHECK_THAT(as_concept("(1, ad) (2, x) (4, bcd)"),
             mentions("({1}, {a, d}) / 13: there is no") && mentions("/ ({4}, {b, c, d})"));
  CHECK(as_implication("b -> c; c, d -> b", Attributes::lettered(4)) ==
        "{b} -> {c} / {c, d} -> {b}");
  for (const std::string line : {"L = {b → c, c,d → b}", R"(b\to c \quad cd\to b)",
                                 "1) b->c 2) cd->b", "['b -> c', 'c, d -> b']", "b->c cd->b"}) {
    CHECK(as_implication(line, Attributes::lettered(4)) == "{b} -> {c} / {c, d} -> {b}");
  }
  for (const std::string line :
       {"C1 = (1, ad), C2 = (2, ac)", R"(\mathfrak{B}(K) = \{(1, ad), (2, ac),\})"}) {
    CHECK(as_concept(line) == "({1}, {a, d}) / ({2}, {a, c})");
  }
  CHECK_THAT(as_implication("b -> c, a, d -> b", Attributes::lettered(4)),
             mentions("cannot be read"));
}

TEST_CASE("Names may look like notation") {
  const Attributes signs = {"E-",
                            "E--",
                            "De+",
                            "De++",
                            "Training, workshops",
                            "4.50 From Paddington",
                            "Spike - weed",
                            "At Bertram's Hotel",
                            "m1",
                            "m2"};
  CHECK(as_implication("E-->De++", signs) == "{E-} -> {De++}");
  CHECK(as_implication("- E-- -> De+", signs) == "{E--} -> {De+}");
  CHECK(as_implication("Training, workshops, E- -> m_1 m₂", signs) ==
        "{E-, \"Training, workshops\"} -> {m1, m2}");
  CHECK(as_implication("4.50 From Paddington → spike–weed", signs) ==
        "{4.50 From Paddington} -> {Spike - weed}");
  CHECK(as_implication("4. m_{1}m_{2} → At Bertram’s Hotel", signs) ==
        "{m1, m2} -> {At Bertram's Hotel}");
  CHECK(as_implication("{a, b} -> \"a, b\"", {"a", "b", "a, b"}) == "{a, b} -> {\"a, b\"}");
}

TEST_CASE("Numbers are names before they are list numbers or digits run together") {
  const Attributes numbers = Attributes::numbered(14);
  CHECK(as_implication("1. 12 -> 3 4", numbers) == "{12} -> {3, 4}");
  CHECK(as_implication("1\t2 -> 3", numbers) == "{2} -> {3}");
  CHECK(as_implication("1\t-> 3", numbers) == "{1} -> {3}");
  CHECK(as_implication("| 1 | 2, 4 | → | 3 |", numbers) == "{2, 4} -> {3}");
  CHECK(as_implication("1 2 -> 345", numbers) == "{1, 2} -> {3, 4, 5}");
  CHECK_THAT(as_implication("123 -> 4", numbers), mentions("more than one way"));
  CHECK_THAT(as_implication("1.2 -> 4", numbers), mentions("there is no attribute \"1.2\""));
  const Context same =
      Context::of_crosses(Objects::numbered(2), Attributes::numbered(2), {"XX", "XX"});
  CHECK_THAT(as_concept("(1, 2, 1)", same), mentions("more than one way"));
  CHECK(as_concept("(1, 2; 1)", same) == "({1, 2}, {1})");
}

TEST_CASE("Letter case is forgiven only where one name fits") {
  CHECK(as_implication("еж -> М", {"ёж", "b"}) == "{ёж} -> {ёж, b}");
  CHECK(as_implication("A -> a", {"a", "A"}) == "{A} -> {a}");
  CHECK(as_implication("ВОДА -> möbel", {"вода", "Möbel"}) == "{вода} -> {Möbel}");
  CHECK_THAT(as_implication("RED -> x", {"red", "Red", "x"}), mentions("more than one way"));
  CHECK(as_implication("a -> M", {"a", "m", "z"}) == "{a} -> {a, m, z}");
  CHECK(as_implication("A -> M", {"a", "m", "z"}) == "{a} -> {m}");
}

TEST_CASE("A fault is given with its column") {
  CHECK(as_implication("{has limbs, livs on land} -> {}", {"has limbs", "lives on land"}) ==
        "13: there is no attribute \"livs on land\"; the nearest name is \"lives on land\"");
  CHECK(as_concept("({3, 4}, {b, c)") == "10: \"{\" is never closed");
  CHECK_THAT(as_concept("({b, c}, {3, 4})"), mentions("3: \"b\" is an attribute, not an object"));
  CHECK_THAT(as_concept("({1, ..., 4}, {})"), mentions("write out the names"));
  CHECK_THAT(as_concept("{3, 4}"), mentions("cannot be read as a concept"));
}

Names any_awkward_names(std::size_t count) {
  const std::vector<std::string> parts = {"a", "A", "а",  "b", "1", "2",  ",", " ", "-", ">",
                                          "<", "{", "}",  "(", ")", "\"", "'", "∅", ".", "#",
                                          "$", "_", "\\", "|", ";", "G",  "M", "&", "*", "`"};
  NameCollector names;
  while (count-- > 0) {
    std::string name;
    for (Index length = 1 + choose(3); length > 0; --length) name += one_of(parts);
    names.add(tidied(name).empty() ? "none" : tidied(name));
  }
  return names.names();
}

RANDOM_PROPERTY("Whatever Ordo prints is accepted, however awkward the names") = [] {
  const Objects objects(any_awkward_names(4));
  const Context k = any_context(objects, Attributes(any_awkward_names(4)));
  const Poset p = any_poset(Elements(any_awkward_names(5)));
  for (const checker::Task& task :
       {checker::concepts_task(k), checker::canonical_basis_task(k), checker::covers_task(p)}) {
    RC_ASSERT(feedback(judged(task, shown(task.solution))) == "");
  }
};

}  // namespace
}  // namespace ordo::testing
