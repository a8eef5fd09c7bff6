#include "checker/course/report.hpp"
#include "tests/checker/answers.hpp"
#include "tests/support/scratch.hpp"

namespace ordo::testing {
namespace {

checker::Assignment assignment_of(const std::string& toml) {
  const ScratchFolder folder;
  folder.write("p.poset", "a < b < c < d\n");
  folder.write("bad.poset", "a < b\nb < a\n");
  return checker::read_assignment(folder.write("a.toml", toml));
}

std::string covers_exercise(const std::string& id, const std::string& rest = "") {
  return "[[exercise]]\nid = \"" + id + "\"\ntask = \"covers\"\ninput = \"p.poset\"\n" + rest;
}

checker::Report graded(const std::string& answers) {
  return grade(
      assignment_of("format = 1\n" + covers_exercise("q1", "points = 2\n") + covers_exercise("q2")),
      {"s", answers});
}

TEST_CASE("A mistake in an assignment is reported with its line") {
  const auto fails = [](const std::string& toml, const std::string& message) {
    CHECK_THROWS_WITH(assignment_of(toml), mentions(message));
  };
  fails(covers_exercise("q1"), "a.toml:1: an assignment starts with the line: format = 2");
  fails("format = 1\n[[exercise]]\nid = 'q'\ntask = 'manual'\n",
        "a.toml:4: this task needs format = 2");
  fails(
      "format = 2\n[[exercise]]\nid = 'q'\ntask = 'manual'\npoints = 2\nrubric = [{ item = 'all' "
      "}]\n",
      "a.toml:5: the items of the rubric add up to 1");
  fails("format = 3\n", "a.toml:1: format 3 is from a newer Ordo");
  fails("format = 1\ntitle = \n", "a.toml:2:");
  fails("format = 1\n", "has no [[exercise]]");
  fails("format = 1\n" + covers_exercise("q1", "pionts = 2"),
        "a.toml:6: the key \"pionts\" is unknown here; did you mean \"points\"?");
  fails("format = 1\n" + covers_exercise("q1", "points = -1"),
        "a.toml:6: points must be 0 or more");
  fails("format = 1\n" + covers_exercise("q1", "points = \"2\""),
        "a.toml:6: points must be a number");
  fails("format = 1\n" + covers_exercise("q1") + covers_exercise("Q1"),
        "a.toml:7: the id \"Q1\" is used twice");
  const std::string start = "format = 1\n[[exercise]]\nid = \"q\"\n";
  fails(start + "task = \"cover\"",
        "a.toml:4: there is no task \"cover\"; did you mean \"covers\"?");
  fails(start + "task = \"covers\"\ninptu = \"p.poset\"", "a.toml:5: the key \"inptu\" is unknown");
  fails(start + "task = \"covers\"\ninput = \"bad.poset\"", "bad.poset:2: this closes the cycle");
  fails(start + "task = \"concepts\"\ninput = \"p.poset\"", "holds a poset");
}

TEST_CASE("Headings are matched to ids with some latitude") {
  for (const std::string heading :
       {"## q1", "##q1", "  ## Q1:", "### q1", "# q1", "## Exercise q1 (2 points)", "## **q1**"}) {
    CAPTURE(heading);
    CHECK(graded("My name\nx < y\n" + heading + "\na < b < c < d\n").score() == 2);
  }
  CHECK(graded("## q1: a < b\n## Answer\nb < c < d").score() == 2);
  CHECK(graded("## q1\na < b\n# q2\n### the rest\nb < c\n## q2\n## q1\nc < d").score() == 2);
}

TEST_CASE("A heading that fits no exercise is pointed out, and takes its lines with it") {
  const checker::Report report = graded("## q1\na < b < c < d\n## q22\nd < a\n");
  CHECK(report.score() == 2);
  CHECK(report.results[1].verdict == checker::Verdict::missing);
  CHECK_THAT(as_text(report), mentions("line 3: there is no exercise \"q22\"") &&
                                  mentions("did you mean \"## q2\""));
}

TEST_CASE("A line that is just the id of an unanswered exercise is its heading") {
  for (const std::string heading : {"q2", "q2:", "Q2.", "**q2**", "Exercise q2 (1 point)"}) {
    CAPTURE(heading);
    const checker::Report report = graded("## q1\na < b < c < d\n" + heading + "\na < b < c < d\n");
    CHECK(report.all_correct());
    CHECK(report.warnings.empty());
  }
  CHECK(graded("q1:\na < b < c < d\nq2:\na < b < c < d\n").all_correct());
  CHECK(graded("## q1\na < b\nq2\nb < c < d\n## q2\na < b < c < d\n").all_correct());
}

TEST_CASE("A line that may be a heading, and may be part of an answer, is pointed out") {
  const checker::Assignment states = assignment_of(
      "format = 1\n[[exercise]]\nid = \"q1\"\ntask = \"linear-extension\"\ndata = \"q1 < q2\"\n" +
      covers_exercise("q2"));
  const checker::Report report = grade(states, {"s", "## q1\nq1\nq2\n"});
  CHECK(report.score() == 1);
  CHECK_THAT(as_text(report), mentions("line 3: q2 has no answer, and this line may be meant"));
  for (const std::string line : {"q2: a < b", "# q2", "b < c,\nq2"})
    CHECK(graded("## q1\na < b\n" + line).warnings.at(0).kind == "doubtful-heading");
}

TEST_CASE("A built-in exercise may be headed by its own id, unless that could mean another") {
  const std::string start = "format = 1\n[[exercise]]\nid = \"q5\"\nuse = \"4.7\"\n";
  const auto is_answered = [](const std::string& toml) {
    return !grade(assignment_of(toml), {"s", "## 4.7\nsomething\n"}).results[0].answer.empty();
  };
  CHECK(is_answered(start));
  CHECK(!is_answered(start + covers_exercise("4.7")));
  CHECK(!is_answered(start + "[[exercise]]\nid = \"q6\"\nuse = \"4.7\"\n"));
}

TEST_CASE("Scores are hundredths, and a flawed answer is never rounded up to full marks") {
  CHECK(graded("## q1\na < b\n").score() == 0.67);
  const checker::Task nearly{[](const checker::Answer&) {
                               return checker::Judgement{checker::Verdict::partial, 0.999, {}};
                             },
                             ""};
  CHECK(grade(checker::Assignment{"", {{"q", 1, {nearly}}}}, {"s", "## q"}).score() == 0.99);
}

TEST_CASE("A student's text cannot steer the terminal") {
  CHECK_THAT(as_text(graded("## q1\n\033[2J < b\n## \033[2J")), !mentions("\033"));
}

}  // namespace
}  // namespace ordo::testing
