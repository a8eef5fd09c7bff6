#include "checker/classroom/test_reports.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "ordo/io/detail/json.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// XML 1.0 has no way to write control characters, nor these two.
std::string fit_for_xml(const std::string& text) {
  std::u32string points = code_points(printable(text));
  std::ranges::replace_if(
      points, [](char32_t c) { return c == 0xFFFE || c == 0xFFFF; }, U'\uFFFD');
  return utf8(points);
}

template <class Source>
std::string feedback_text(const Source& source) {
  return joined(feedback_lines(source), "\n");
}

// Nobody reviews on Gradescope, so the student is told what is open, and how to have it settled.
std::string advice_without_review(const Result& result) {
  if (result.is_sure()) return "";
  if (result.is_manual()) return "This is not marked here: your instructor marks it.\n";
  if (result.hold == Hold::fault)
    return "This is not marked yet, through no fault of yours. Show this to your instructor.\n";
  const bool is_judged = result.suggestion() && result.verdict != Verdict::unreadable;
  return fmt::format(
      "This is not marked yet: {}. Rewrite it as the lines below say, and hand in again; if you "
      "cannot, ask your instructor to mark it.\n",
      is_judged ? "it is " + outcome_in_words(result) : "Ordo could not read it");
}

std::string open_points(const Report& report) {
  std::vector<std::string> open;
  for (const Result& result : report.results) {
    if (!result.is_sure())
      open.push_back(fmt::format("{} (up to {})", result.id, result.max_score));
  }
  if (open.empty()) return "";
  return "This score is not final. It does not yet count " + in_words(open) + "; see below.\n";
}

// Unless it is told otherwise, Gradescope shows output as HTML, and so swallows "a<b".
std::string gradescope_results(double score, const std::string& output,
                               const nlohmann::ordered_json& tests) {
  const nlohmann::ordered_json results = {{"score", score},
                                          {"output", output},
                                          {"output_format", "text"},
                                          {"test_output_format", "text"},
                                          {"test_name_format", "text"},
                                          {"tests", tests}};
  return results.dump(2) + '\n';
}

}  // namespace

std::string as_junit(const Report& report) {
  pugi::xml_document document;
  pugi::xml_node suite = document.append_child("testsuites").append_child("testsuite");
  const std::string title = fit_for_xml(report.title);
  unsigned failures = 0;
  unsigned errors = 0;
  for (const Result& result : report.results) {
    pugi::xml_node test = suite.append_child("testcase");
    test.append_attribute("name") = fit_for_xml(result.id).c_str();
    test.append_attribute("classname") = title.c_str();
    if (result.is_solved()) continue;
    ++(result.is_sure() ? failures : errors);
    pugi::xml_node fault = test.append_child(result.is_sure() ? "failure" : "error");
    const bool is_held = result.hold != Hold::none;
    fault.append_attribute("type") =
        (result.is_sure() || is_held ? result.outcome() : "review").c_str();
    const std::string message = result.is_sure()
                                    ? fmt::format("{} of {}", result.score, result.max_score)
                                : is_held ? name_of(result.hold)
                                          : outcome_in_words(result);
    fault.append_attribute("message") = message.c_str();
    fault.text() = fit_for_xml(feedback_text(result)).c_str();
  }
  if (!report.warnings.empty())
    suite.append_child("system-out").text() = fit_for_xml(feedback_text(report.warnings)).c_str();
  suite.append_attribute("name") = title.c_str();
  suite.append_attribute("tests") = report.results.size();
  suite.append_attribute("failures") = failures;
  suite.append_attribute("errors") = errors;
  std::ostringstream xml;
  document.save(xml, "  ");
  return xml.str();
}

std::string as_gradescope(const Report& report) {
  auto tests = nlohmann::ordered_json::array();
  for (const Result& result : report.results) {
    tests.push_back(
        {{"name", result.id + ": " + (result.is_sure() ? result.outcome() : "not marked yet")},
         {"score", result.is_sure() ? result.score : 0},
         {"max_score", result.max_score},
         {"output", advice_without_review(result) + feedback_text(result)},
         {"output_format", "text"}});
  }
  return gradescope_results(report.sure_score(),
                            open_points(report) + feedback_text(report.warnings), tests);
}

std::string gradescope_refusal(const std::string& why) {
  return gradescope_results(0,
                            "Nothing is marked yet, and this score is not final. Unless you can "
                            "mend it, show this to your instructor:\n" +
                                printable(why),
                            nlohmann::ordered_json::array());
}

std::string gradescope_author(const std::filesystem::path& metadata) {
  return detail::read_json(read_saved_document(metadata), 1, [&](const nlohmann::json& json) {
    if (!json.contains("users"))
      throw InputError(metadata, "is not Gradescope's metadata: it lists no users");
    const nlohmann::json& users = json.at("users");
    if (users.size() == 1) return users.at(0).at("email").get<std::string>();
    throw InputError(metadata, "lists " + counted(users.size(), "author") +
                                   ", and each student has their own variant of this assignment; "
                                   "hand in alone, and not as a group");
  });
}

}  // namespace ordo::checker
