#include "checker/algorithms/algorithms.hpp"

#include "checker/demos/demo.hpp"
#include "checker/reading/implication_file.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "tests/support/generators.hpp"

namespace ordo::testing {
namespace {

template <class Value>
std::multiset<std::string> printed(Stream<Value> values) {
  std::multiset<std::string> lines;
  for (const Value& value : values) lines.insert(to_string(value));
  return lines;
}

RANDOM_PROPERTY("All algorithms that can be chosen agree on larger contexts") = [] {
  const auto seed = static_cast<unsigned>(choose(1000));
  const Context k = shown(random_context(any_size(0, 11), 9, one_of<unsigned>({20, 50, 80}), seed));
  const std::size_t least = choose(3);
  std::map<std::string, std::multiset<std::string>> first_of_kind;
  const auto agrees = [&](const std::string& kind, const auto& lines) {
    return first_of_kind.emplace(kind, lines).first->second == lines;
  };
  for (const auto& algorithm : checker::concept_algorithms())
    RC_ASSERT(agrees("concepts", printed(algorithm.run(k, least, {}))));
  for (const auto& algorithm : checker::basis_algorithms())
    RC_ASSERT(agrees(algorithm.kind, printed(algorithm.run(k, {}))));
};

TEST_CASE("Each trace has rows that fit its header") {
  const auto check = [](const auto& algorithm, auto... arguments) {
    std::set<std::size_t> lengths;
    count(algorithm.run(shapes_context(), arguments...,
                        [&](const checker::TraceRow& row) { lengths.insert(row.size()); }));
    CHECK(lengths == std::set{algorithm.header.size()});
  };
  for (const auto& algorithm : checker::concept_algorithms()) check(algorithm, std::size_t{0});
  for (const auto& algorithm : checker::basis_algorithms()) check(algorithm);
}

TEST_CASE("Each demo keeps within the bounds that it claims") {
  for (const checker::Demo& demo : checker::demos()) {
    CAPTURE(demo.name);
    CHECK(joined(broken_bounds(demo.run()), "\n").empty());
  }
  const checker::Experiment over{
      "n",
      "steps",
      {1},
      {{"f", checker::Column::measured, {2}}, {"g", checker::Column::upper_bound, {1}}}};
  CHECK(broken_bounds(over).size() == 1);
}

TEST_CASE("A file of implications brings its own names or declares them") {
  const auto first = [](const std::string& text) {
    return to_string(checker::parse_implications({"f", text}).implications.at(0));
  };
  CHECK(first("# pets\n{has fur, \"a, b\"} -> {ab}  # support 3\n") ==
        "{has fur, \"a, b\"} -> {ab}");
  CHECK(first("attributes: a, b, c\nab → c\n") == "{a, b} -> {c}");
  CHECK_THROWS_WITH(first("attributes: a, b\n\na -> z\n"),
                    mentions("f:3: there is no attribute \"z\""));
}

}  // namespace
}  // namespace ordo::testing
