#include "checker/course/doubt.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checker/course/report.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

bool reaches(const SourceDoubt& doubt, const Result& result) {
  if (doubt.reach == SourceDoubt::any_result || without_layout(result.answer).empty()) return true;
  return doubt.reach == SourceDoubt::short_of_full_marks && result.verdict != Verdict::correct;
}

// Words that stand between two lines of an answer may be a heading that was not recognised.
bool has_words_inside(const Answer& answer) {
  const Answer written = without_layout(answer);
  return written.size() > 2 && std::any_of(written.begin() + 1, written.end() - 1,
                                           [](auto& line) { return !holds_notation(line.text); });
}

// An answer under such a heading runs on into another, and spoils it.
std::optional<SourceDoubt> doubt_of_run_on(const std::vector<Result>& judged, Index missing,
                                           bool has_own_headings) {
  for (const Index i : indices(judged.size())) {
    const Result& other = judged[i];
    const bool is_suspect =
        has_own_headings ? !other.is_solved() && !without_layout(other.answer).empty()
                         : i + 1 == missing && !other.is_sure() && has_words_inside(other.answer);
    if (!is_suspect) continue;
    return SourceDoubt{
        SourceDoubt::unanswered,
        "no heading was found for it, and its answer may be part of that to " + other.id};
  }
  return std::nullopt;
}

void add_finding(Result& result, const std::string& kind, const std::string& message) {
  constexpr std::ptrdiff_t most_of_a_kind = 3;
  if (!message.empty() && std::ranges::count(result.findings, message, &Finding::message) == 0 &&
      std::ranges::count(result.findings, kind, &Finding::kind) < most_of_a_kind)
    result.findings.push_back({kind, message});
}

void raise_doubts(Result& result, const std::vector<SourceDoubt>& doubts, bool has_heading) {
  std::vector<std::string> remedies;
  for (const SourceDoubt& doubt : doubts) {
    if (!reaches(doubt, result)) continue;
    result.review = result.is_excerpt = true;
    add_finding(result, "doubt", doubt.why);
    if (!doubt.remedy.empty()) remedies.push_back(doubt.remedy);
    if (doubt.remedy.empty() && !has_heading)
      remedies.push_back(fmt::format("type the answer under a heading \"## {}\"", result.id));
  }
  if (!remedies.empty()) add_finding(result, "settle", remedies.front());
}

void cite_places(Finding& finding, const std::map<std::size_t, std::string>& places) {
  // A message may cite a second line: "is on line 7 already".
  constexpr std::string_view cue = " line ";
  if (const std::size_t at = finding.message.find(cue); at != std::string::npos) {
    const std::size_t start = at + cue.size();
    const std::size_t digits = finding.message.find_first_not_of("0123456789", start) - start;
    const auto cited = places.find(whole_number(finding.message.substr(start, digits)).value_or(0));
    if (cited != places.end()) finding.message.replace(start, digits, cited->second);
  }
  const auto place = places.find(finding.line);
  if (place == places.end()) return;
  finding.message = fmt::format("at {}: {}", place->second, finding.message);
  finding.line = finding.column = 0;
}

}  // namespace

void Provenance::add(const Provenance& other) {
  doubts.insert(doubts.end(), other.doubts.begin(), other.doubts.end());
  for (const Illustration& picture : other.illustrations) {
    if (std::ranges::count(illustrations, picture.digest, &Illustration::digest) == 0)
      illustrations.push_back(picture);
  }
}

void weigh_doubts(Report& report, const Submission& submission) {
  for (const Index i : indices(report.results.size())) {
    Result& result = report.results[i];

    const auto own = submission.provenance.find(result.id);
    Provenance all = own == submission.provenance.end() ? Provenance() : own->second;
    const bool has_heading = submission.answers.contains(result.id);
    // Whatever picture there is may hold an answer that has neither words nor a picture of its own.
    if (all.illustrations.empty() && without_layout(result.answer).empty())
      all.add({{}, submission.illustrations});
    all.add(submission.shared);
    if (!has_heading && all.doubts.empty()) {
      if (const auto doubt = doubt_of_run_on(report.results, i, submission.has_own_headings))
        all.doubts.push_back(*doubt);
    }
    for (Finding& finding : result.findings) cite_places(finding, all.places);
    if (result.hold == Hold::none) raise_doubts(result, all.doubts, has_heading);
    if (!result.is_sure()) result.illustrations = std::move(all.illustrations);
  }
}

}  // namespace ordo::checker
