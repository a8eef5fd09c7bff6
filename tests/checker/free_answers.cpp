#include <algorithm>

#include <fmt/format.h>

#include "checker/course/built_in.hpp"
#include "ordo/io/poset_file.hpp"
#include "ordo/io/text.hpp"
#include "tests/checker/task_makers.hpp"
#include "tests/checker/verifying.hpp"

// Answers in which the student chooses the names, or adds lines of their own.

namespace ordo::testing {
namespace {

using checker::Verdict;

void check_verdicts(const checker::Task& task, Verdict verdict,
                    const std::vector<std::string>& answers) {
  for (const std::string& answer : answers) {
    const checker::Judgement judgement = judged(task, answer);
    INFO(answer << '\n' << feedback(judgement));
    CHECK(name_of(judgement.verdict) == name_of(verdict));
  }
}

void check_unsure(const checker::Task& task, const std::vector<std::string>& answers) {
  for (const std::string& answer : answers) {
    INFO(answer);
    CHECK(judged(task, answer).review);
  }
}

void check_unsure(const std::string& id, const std::vector<std::string>& answers) {
  check_unsure(checker::built_in_exercise(id).task(), answers);
}

void check_verdicts(const std::string& id, Verdict verdict,
                    const std::vector<std::string>& answers) {
  check_verdicts(checker::built_in_exercise(id).task(), verdict, answers);
}

RANDOM_PROPERTY("example: a relation is read as it is meant, and not with a stray word") = [] {
  const Elements all = some_letters(4);
  const Relation r = any_relation(all);
  const auto form = one_of<std::string>(
      {"Let R = {0} on {1}.", "R = {0} on the set {1}", "R = {0} ⊆ {1} × {1}", "A = {1}\nR: {0}",
       "Take R = {0} on A, where A = {1}", "R = {{}} ∪ {0} over A = {1} # my example",
       "Answer: {0} on {1}", "Let A = {1} and R = {0} \\subseteq A^2"});
  std::vector<std::string> words =
      split(fmt::format(fmt::runtime(form), to_string(r), to_string(all.all())), ' ');
  const checker::Task task = checker::example_task("relation", {}, {});
  const checker::Judgement got = judged(task, joined(words, " "));
  const std::vector<std::string> said = captures(got.read_as, "R = (.*) on (.*)");
  const auto sorted = [](std::vector<std::string> parts) {
    std::ranges::sort(parts);
    return parts;
  };
  RC_ASSERT(!got.review && sorted(names_in(said.at(2))) == all.names());
  const std::vector<std::string> ends = names_in(said.at(1));
  RC_ASSERT(ends.size() == 2 * r.size());
  for (Index i = 0; i < ends.size(); i += 2)
    RC_ASSERT(r(all.index(ends[i]), all.index(ends[i + 1])));

  const auto before_comment = static_cast<Index>(std::ranges::find(words, "#") - words.begin());
  const Index first = words[0] == "Answer:" ? 1 : 0;  // before that, it would be working
  words.insert(
      words.begin() + static_cast<std::ptrdiff_t>(first + choose(before_comment + 1 - first)),
      one_of<std::string>({"perhaps", "xylophone", "twice"}));
  RC_ASSERT(judged(task, shown(joined(words, " "))).review);
};

TEST_CASE("example: prose, I and the set change no element") {
  check_verdicts("1.4a", Verdict::wrong,
                 {"Let R = {(a,a),(b,b)} on {a,b}", "R = {(a,a),(b,b)} on the set {a,b}",
                  "R = I on {a,b}", "R = {(1,1),(2,2)} ⊆ {1,2}×{1,2}", "aRa", "R = U on a, b",
                  "R = {(a, a)} on {а}", "R = {\n(a, a)\n}"});
  check_unsure("1.4a",
               {"R = {(a,b)} on {a}", "R = I", "R = {(a,a)} on A", "I give up", "hello",
                "R = {(a,a)}\nK = {(b,a)}", "R = {a, b}", "A = {a}\nB = {a, b}\nR = {(a,a)}",
                "R = {(a,a)} on {a, ...}", "R = {(a,a)} on {a, etc}", "R ="});
  check_verdicts("1.4a", Verdict::correct,
                 {"R ⊆ A×A, A = {1,2}, R = {(1,2)}", "Let R be the empty relation on {a}"});
  check_verdicts("1.13a", Verdict::correct,
                 {"Let R = {(a,a),(b,b),(c,c),(a,b),(a,c)} on {a,b,c}",
                  "R = I ∪ {(a,b),(a,c)} on the set {a,b,c}", "aRa, bRb, cRc, a R b, a -> c"});
  check_verdicts(
      "1.16a", Verdict::correct,
      {"G = (V, E), V = {a}, E = {{a, a}}", "vertices: a, b\nedges: a-a", "G = ({a}, {(a, a)})"});
  check_unsure("1.16a", {"a - b, and a loop at a", "a - a - xylophone"});
  check_verdicts("4.2a", Verdict::correct,
                 {"Let A = {0, 1}\n0 v 0 = 0, 0 v 1 = 1 v 0 = 0, 1 v 1 = 0\n"
                  "0 ∧ 0 = 0 ∧ 1 = 1 ∧ 1 = 0"});
}

TEST_CASE("posets: neither use of the comma in a < b, c gets a wrong grade") {
  const checker::Task lower = checker::example_task("poset", {"a lower semilattice"}, {});
  check_unsure(lower, {"a < b, c", "0 < a, b, c < 1"});
  check_verdicts(lower, Verdict::correct, {"a < b, a < c"});
  check_verdicts(lower, Verdict::wrong, {"a < b; c"});

  const checker::Task three = checker::all_posets_task(3);
  check_verdicts(three, Verdict::correct,
                 {"a, b, c\na < b, c\na < b < c\na < b, a < c\na < c, b < c",
                  "a, b, c\na < b\na < b < c\na < b, c\na, b < c"});
  check_verdicts(three, Verdict::partial,
                 {"a, b, c\na < b, c\na < b < c\na < c, b < c",
                  "well, hello\na < b\na < b < c\na < b, a < c\na < c, b < c"});

  const Poset apart = parse_poset({"", "a < b\nc"});
  CHECK(to_string(apart) == "a < b; c");
  check_unsure(checker::covers_task(apart), {"a < b, c"});
  check_verdicts(checker::covers_task(parse_poset({"", "a < b\na < c"})), Verdict::correct,
                 {"a < b, c"});
}

TEST_CASE("expression: abbreviations are written out, and the answer is judged") {
  check_verdicts("1.2a", Verdict::correct,
                 {"P = F ∪ M\nP^T", "Let T := F ∪ M; T^T", "A = Pᵀ, where P = F ∪ M",
                  "parent = F ∪ M\nancestor = parent^T", "(F U M)^T", "(F ∪ M)+", "(FUM)(FUM)*"});
  check_verdicts("1.2c", Verdict::correct,
                 {"P = F ∪ M\n(P^-1·P^-1·P·P) \\ (P^-1·P)", "P = F ∪ M\nP^-2 P^2 - P^-1 P",
                  "$P = F \\cup M$\n$G = PP$\n$(G^{-1} G) \\setminus (P^{-1} P)$"});
  check_verdicts("1.2b", Verdict::wrong, {"P = F·(F∪M)^2\nP^T", "F·(F∪M)^2\nF^3"});
  check_unsure("1.2b", {"F·(F∪M)^2\n∪ M", "F = F ∪ M\nF^3", "P = Q\nQ = P\nP", "F·P·P",
                        "P = F\nP = F ∪ M\nF·P·P"});
}

TEST_CASE("formula and bound: no part of an answer is dropped in silence") {
  check_verdicts("1.14", Verdict::correct,
                 {"d = n - k\nn!/d!", "N = C(n, k) k!\n= n!/(n-k)!", "Answer: **n!/(n-k)!**",
                  "A_n^k = n!/(n-k)! injections, for k < n"});
  check_verdicts("1.14", Verdict::wrong, {"x = n!/(n-k)!\nx + 1"});
  check_unsure("1.14", {"n!/(n-k)!\ndivided by k!", "n!/(n-k)!\n+ 1", "n!/(n-k)!\nk! times that",
                        "n^k or x = n!/(n-k)!"});
  check_verdicts("1.15b", Verdict::correct, {"2**m", "2^m, where m is the number of edges"});
  check_verdicts("2.1b", Verdict::correct,
                 {"T(n) = O(n^2)", "The time is O(n^2).", "n·O(n)", "O(n^2) (one for each entry)",
                  "O(n) + O(n^2) = O(n^2)"});
  check_verdicts("2.1b", Verdict::wrong, {"n^5 + O(n^2)"});
  check_unsure("2.1b", {"not O(n^2)"});
  CHECK(is_surely_right(
      judged(checker::built_in_exercise("2.1b").task(), "O(n^2)\nEach entry is read once.")));
}

TEST_CASE("formula and expression: words that change the answer are no label and no remark") {
  check_unsure("1.14", {"Half of the number: n!/(n-k)!", "Wrong answer: n!/(n-k)!",
                        "n!/(n-k)! (then divide by two)", "n!/(n-k)!\nmaybe even n^k"});
  check_unsure("1.2a", {"The inverse of: (F ∪ M)^T"});
  check_verdicts("1.2a", Verdict::correct,
                 {"ancestor = (F∪M)^T\nparent = F ∪ M", "is an ancestor of: (F ∪ M)^T"});
}

TEST_CASE("bound: of several measures, the one that is asked for is graded") {
  check_verdicts("2.1b", Verdict::correct,
                 {"Time: O(n^2)\nSpace: O(1)", "Time = O(n^2)\nSpace = n + n\n= O(n)",
                  "memory = O(1), time = O(n^2)", "The time is O(n^2), the extra space is O(1).",
                  "O(n^2) in the worst case"});
  check_verdicts("2.1b", Verdict::wrong, {"Time: O(n)\nSpace: O(n^2)"});
  check_verdicts("2.8", Verdict::correct, {"Delay: O(n^3)\nSpace: O(1)", "Time: O(n^3)"});
  check_verdicts("2.8", Verdict::wrong, {"delay: O(n), total: O(n^3)"});
}

TEST_CASE("properties: a second verdict on a line is judged too") {
  const checker::Task task = checker::properties_task(Relation(Elements::numbered(2)));
  CHECK(feedback(judged(task, "symmetric: yes; reflexive: yes")).find("it is not reflexive") !=
        std::string::npos);
}

TEST_CASE("blocks: a line that stands alone may come anywhere, and letters before a text count") {
  const checker::Task task = checker::built_in_exercise("1.16b").task();
  const std::vector<std::string> copied = split(task.solution, '\n');
  const auto in_order = [&](const std::vector<Index>& lines, const std::string& sign) {
    std::vector<std::string> letters;
    for (const Index i : lines) letters.push_back(copied.at(i).substr(0, 1));
    return joined(letters, sign);
  };
  check_verdicts(task, Verdict::correct,
                 {in_order({0, 2, 1, 3, 5, 4}, ", "), in_order({5, 0, 1, 2, 3, 4}, " > ")});
  check_verdicts(task, Verdict::partial,
                 {in_order({0, 1, 2, 4, 3, 5}, ", "),
                  in_order({0, 1, 2, 3, 4}, ", ") + '\n' + in_order({0}, "") + ", " + copied[5]});
}

}  // namespace
}  // namespace ordo::testing
