#include "ordo/fca/scaling.hpp"
#include "ordo/io/read.hpp"
#include "ordo/io/saved_exploration.hpp"
#include "ordo/io/write.hpp"
#include "tests/support/generators.hpp"

namespace ordo::testing {
namespace {

Context read_back(const Context& k, const std::string& format, bool as_pairs = false) {
  return to_context(
      parse_structure({"f", shown(format_context(k, format, as_pairs))}, {.from = format}));
}

PROPERTY("A written context is read back in each format") = [](const Context& k) {
  for (const char* format : {"cxt", "cex", "csv", "tsv", "md", "json"})
    RC_ASSERT(read_back(k, format) == k);
  const Context paired =
      read_back(k, "csv", true);  // pairs keep everything but the order of columns
  RC_ASSERT(paired.objects() == k.objects() && paired.attributes().size() == k.attributes().size());
  for (const Index g : k.objects())
    RC_ASSERT(k.attributes().named(names_of(paired.intent_of(g))) == k.intent_of(g));
};

TEST_CASE("Names stay text in each format") {
  const Context k =
      Context::of_crosses({"=1+2", "'=x", "a|b", "<b>&amp;", "Ёж"}, {"\"q\", r;s", "_*\\", "-"},
                          {"X..", ".X.", "..X", "XX.", "..."});
  for (const char* format : {"cxt", "cex", "csv", "tsv", "md", "json"})
    CHECK(read_back(k, format) == k);
  CHECK_THAT(format_context(k, "csv"), mentions("\n'=1+2,"));
  CHECK_THAT(format_context(k, "tex"), mentions(R"(\textless{}b\textgreater{}\&amp; & $\times$)") &&
                                           mentions(R"(\_{*}\textbackslash{})"));
}

TEST_CASE("A FIMI file has a transaction on each line") {
  CHECK(to_string(to_context(
            parse_structure({"f", "10 2 \n\n2 2\n"}, {.from = "dat", .empty_objects = true}))) ==
        "1: {2, 10}; 2: {}; 3: {2} over {2, 10}");
  CHECK(format_context(Context::of_crosses({"g"}, {"a", "b"}, {".X"}), "dat") == "2\n");
  CHECK_THROWS_WITH(parse_structure({"f", "1\n2 milk\n"}, {.from = "dat"}),
                    mentions("f:2: \"milk\" is no item number"));
}

TEST_CASE("Broken XML and JSON are refused with the cause") {
  CHECK_THROWS_WITH(parse_structure({"f", "<?xml version=\"1.0\"?>\n<a>\n</b>"}),
                    mentions("f:3: broken XML"));
  CHECK_THROWS_WITH(parse_structure({"f", "{\"objects\": [\n1,,"}), mentions("f:2:"));
  CHECK_THROWS_WITH(
      parse_structure({"f", R"({"objects": ["g"], "attributes": ["a"], "incidence": [[1]]})"}),
      mentions("not the name of an attribute"));
  CHECK_THROWS_WITH(parse_structure({"f", R"({"format": 2, "objects": []})"}),
                    mentions("newer Ordo"));
  CHECK_THROWS_WITH(parse_structure({"f", std::string(100'000, '[')}, {.from = "json"}),
                    mentions("nested"));
}

TEST_CASE("A relation may be a matrix or pairs or DOT") {
  for (const std::string text :
       {"0 1 0\n0 0 1\n0 0 0\n", "010\n001\n000", "[[0, 1, 0],\n [0, 0, 1],\n [0, 0, 0]]",
        "R = {(1, 2), (2, 3)}", "1 -> 2\n2 → 3  # last", "1 2\n2 3\n3\n", "digraph { 1 -> 2 -> 3 }",
        "digraph { x [label=1]; y [label=2]; z [label=3]; x -> y -> z }",
        ",1,2,3\n1,0,1,0\n2,0,0,1\n3,0,0,0"}) {
    CAPTURE(text);
    CHECK(to_string(to_relation(parse_structure({"f", text}))) == "{(1, 2), (2, 3)}");
  }
  CHECK(to_string(to_relation(parse_structure({"f", "  a b\na 1 1\nb 0 1\n"}))) ==
        "{(a, a), (a, b), (b, b)}");
  CHECK(to_string(std::get<Graph>(parse_structure({"f", "graph { a -- b; c }"}))) == "a-b, c");
  CHECK_THROWS_WITH(parse_structure({"f", "digraph {\n a -> ; }"}), mentions("line 2"));
  CHECK_THROWS_WITH(parse_structure({"f", "(a, b) (b, c) (c, a)"}, {.as = "poset"}),
                    mentions("cycle a < b < c < a"));
  CHECK_THROWS_WITH(parse_structure({"f", "(a, b)\n(a, b, c)"}), mentions("f:2: expected a pair"));
}

TEST_CASE("A table of values is scaled or refused with the reason") {
  const auto table = [](const std::string& text, const ReadOptions& options = {}) {
    return parse_many_valued({"f", text}, options);
  };
  const std::string people = "who,age,size\nann,9,small\nbob,10,large\ncy,9.0,?\n";
  CHECK(to_string(scaled(table(people, {.missing = {"?"}}),
                         {{Scale::ordinal}, {Scale::ordinal, {"small", "large"}}})) ==
        "ann: {age≤9, age≤10, size≤small, size≤large}; bob: {age≤10, size≤large}; cy: {age≤9, "
        "age≤10} over {age≤9, age≤10, size≤small, size≤large}");
  CHECK_THROWS_WITH(scaled(table(people), Scale::ordinal),
                    mentions("\"small\", which is no number"));
  CHECK_THROWS_WITH(scaled(table(people), Scale::dichotomic), mentions("over two values"));
  CHECK_THROWS_WITH(table("age,size\n9,s\n30,l\n"), mentions("--row-names or --no-row-names"));
  CHECK(table("x,s\nx,l\ny,s\n").objects().size() == 3);
}

TEST_CASE("An exploration refuses a bad counterexample and is saved with the good ones") {
  const Attributes all = Attributes::lettered(3);
  Exploration exploration(Context::of_crosses({"g"}, all, {"X.."}));
  const auto objection = [&](const std::string& name, const std::vector<std::string>& has) {
    return exploration.answer(Counterexample{name, all.named(has)}).witness().kind;
  };
  CHECK(exploration.answer(std::nullopt));
  CHECK(to_string(exploration.question().value()) == "{a, c} -> {b}");
  CHECK(objection("h", {"a", "b", "c"}) == Objection::respects_question);
  CHECK(objection("g", {"a", "c"}) == Objection::name_taken);
  CHECK(exploration.answer(Counterexample{"h", all.named({"a", "c"})}));
  const Exploration again = parse_exploration({"f", format_exploration(exploration)});
  CHECK((again.context() == exploration.context() && again.question() == exploration.question() &&
         again.accepted() == exploration.accepted()));
}

}  // namespace
}  // namespace ordo::testing
