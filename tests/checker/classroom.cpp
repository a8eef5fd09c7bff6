#include "checker/classroom/class_grading.hpp"
#include "checker/classroom/review.hpp"
#include "checker/classroom/test_reports.hpp"
#include "checker/tasks/dice.hpp"
#include "checker/tasks/instances.hpp"
#include "ordo/io/files.hpp"
#include "ordo/posets/subsets.hpp"
#include "tests/checker/answers.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/scratch.hpp"

namespace ordo::testing {
namespace {

checker::Assignment with_a_fragile_judge() {
  const checker::Task fragile{[](const checker::Answer& answer) {
    if (answer.at(0).text == "break") throw std::logic_error("broken judge");
    return checker::with_credit(1, {});
  }};
  return {"Fragile", {{"q1", 1, {fragile}}, {"q2", 2, {fragile}}}};
}

TEST_CASE("A judge that throws is flagged, and costs nobody a point") {
  const ScratchFolder submissions;
  const ScratchFolder graded;
  submissions.write("s01.txt", "## q1\nbreak\n## q2\nfine\n");
  submissions.write("s02.txt", "## q1\nfine\n## q2\nfine\n");
  checker::grade_class(with_a_fragile_judge(), {submissions.path(), graded.path()}, {});
  CHECK_THAT(read_bytes(graded.path() / "grades.csv"), mentions("\ns01,,3,,2,,fault,") &&
                                                           mentions("broken judge") &&
                                                           mentions("\ns02,3,3,1,2,,graded,\n"));
}

TEST_CASE("No format turns a fault into a score") {
  const checker::Report report = grade(with_a_fragile_judge(), Document{"s", "## q1\nbreak\n"});
  CHECK_THAT(as_text(report), mentions("q1: ungraded") && !mentions("Score:"));
  CHECK_THAT(as_json(report), mentions("\"score\": null,\n  \"max_score\": 3"));
  CHECK_THAT(as_junit(report), mentions("<error"));
  CHECK_THAT(as_gradescope(report), mentions("q1: not marked yet") && mentions("not final"));
}

// Whatever is written is read as a right answer, but not surely.
checker::Assignment with_a_doubting_judge() {
  const checker::Task doubting{[](const checker::Answer& /*answer*/) {
    checker::Judgement judgement =
        checker::with_credit(1, {{"doubt", "a word is unknown"}, {"settle", "write a < b alone"}});
    judgement.read_as = "a < b";
    judgement.review = true;
    return judgement;
  }};
  return {"Doubts", {{"q1", 3, {doubting}}}};
}

TEST_CASE("No format passes a likely verdict off as a grade") {
  const checker::Report report = grade(with_a_doubting_judge(), Document{"s", "## q1\nso a < b\n"});
  CHECK_FALSE(report.all_correct());
  CHECK_THAT(as_text(report),
             mentions("q1: probably correct (not sure), ? of 3\n  read as: a < b") &&
                 mentions("Score: 0 of 3 so far, with 1 answer worth 3"));
  CHECK_THAT(as_json(report), mentions(R"("verdict": "correct")") && mentions(R"("score": 3)") &&
                                  mentions(R"("review": true)"));
  CHECK_THAT(as_junit(report), mentions(R"(<error type="review")"));
  CHECK_THAT(as_gradescope(report),
             !mentions(R"("score": 3)") && mentions("not final") && mentions("write a < b alone"));
}

TEST_CASE("A suggestion becomes a grade only by a decision") {
  const ScratchFolder submissions;
  const ScratchFolder graded;
  const auto written = [&](const char* file) { return read_bytes(graded.path() / file); };
  submissions.write("s01.txt", "## q1\nso a < b\n");
  checker::grade_class(with_a_doubting_judge(), {submissions.path(), graded.path()}, {});
  CHECK_THAT(written("grades.csv"), mentions("s01,,3,,,review,q1 needs review: a word is unknown"));
  CHECK_THAT(written("reports/s01.html"),
             mentions("Read as:") && !mentions("3 of 3") && !mentions(">correct<"));

  checker::Review review(graded.path());
  review.decide({3, "", {}, review.groups().at(0).fingerprint});
  CHECK_THAT(written("grades.csv"), mentions("s01,3,3,3,,graded,"));
  CHECK_THAT(written("reports/s01.html"),
             mentions(">correct<") && mentions("Read as:") && !mentions("a word is unknown"));

  review.decide({1, "", {}, review.groups().at(0).fingerprint});
  CHECK_THAT(written("reports/s01.html"), mentions(">partial<") && !mentions("Read as:"));
}

template <class Kind, class Draw>
std::vector<Kind> many_drawn(Draw draw, checker::Dimensions size) {
  checker::Dice dice({"test"});
  std::vector<Kind> drawn;
  while (drawn.size() < 200) {
    if (const auto instance = draw(dice, size))
      drawn.push_back(std::get<Kind>(std::get<Structure>(*instance)));
  }
  return drawn;
}

TEST_CASE("A generated context has no empty, full or repeated row or column") {
  for (const Context& drawn : many_drawn<Context>(checker::draw_context, {4, 4, 50})) {
    for (const Context& context : {drawn, transposed(drawn)}) {
      for (const Index g : context.objects()) {
        CHECK_FALSE((context.intent_of(g).empty() || context.intent_of(g).is_everything()));
        for (const Index h : indices(g)) CHECK(context.intent_of(g) != context.intent_of(h));
      }
    }
  }
}

TEST_CASE("A generated context to reduce has a row and a column that can go") {
  for (const Context& drawn : many_drawn<Context>(checker::draw_reducible_context, {6, 5, 60})) {
    for (const Context& k : {drawn, transposed(drawn)}) {
      CHECK(naive::exists(k.objects(), [&](Index g) {
        return naive::prime(k, naive::prime(k, k.intent_of(g)).without(g)) == k.intent_of(g);
      }));
    }
  }
}

TEST_CASE("A generated goal follows from the implications, and from no single one") {
  checker::Dice dice({"test"});
  for (int found = 0; found < 100;) {
    const auto instance = checker::draw_derivation(dice, {4, 5, 0});
    if (!instance) continue;
    ++found;
    Implications given = std::get<checker::ImplicationFile>(*instance).implications;
    const Implication goal = given.back();
    given.pop_back();
    CHECK(goal.conclusion.is_subset_of(naive::closure(given, goal.premise)));
    for (const Implication& one : given)
      CHECK_FALSE(goal.conclusion.is_subset_of(naive::closure(Implications{one}, goal.premise)));
  }
}

TEST_CASE("A generated poset is no chain, has no lone element, and is not already sorted") {
  for (const Poset& poset : many_drawn<Poset>(checker::draw_poset, {5, 0, 50})) {
    CHECK_FALSE(bool(is_chain(poset, poset.elements().all())));
    bool is_sorted = true;
    for (const Index x : poset.elements()) {
      CHECK((poset.up(x) | poset.down(x)).size() > 1);
      is_sorted = is_sorted && poset.up(x).first() == x;
    }
    CHECK_FALSE(is_sorted);
  }
}

}  // namespace
}  // namespace ordo::testing
