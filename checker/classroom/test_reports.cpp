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

std::string feedback_text(const std::vector<Finding>& findings) {
  return joined(feedback_lines(findings), "\n");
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
    if (result.verdict == Verdict::correct) continue;
    const bool is_held = result.hold != Hold::none;
    ++(is_held ? errors : failures);
    pugi::xml_node fault = test.append_child(is_held ? "error" : "failure");
    fault.append_attribute("type") = result.outcome().c_str();
    fault.append_attribute("message") =
        (is_held ? name_of(result.hold) : fmt::format("{} of {}", result.score, result.max_score))
            .c_str();
    fault.text() = fit_for_xml(feedback_text(result.findings)).c_str();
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
  require(report.hold() != Hold::fault, "a fault of the checker must not become a score");
  auto tests = nlohmann::ordered_json::array();
  for (const Result& result : report.results) {
    tests.push_back({{"name", result.id + ": " + result.outcome()},
                     {"score", result.score},
                     {"max_score", result.max_score},
                     {"output", feedback_text(result.findings)}});
  }
  const nlohmann::ordered_json results = {
      {"score", report.score()}, {"output", feedback_text(report.warnings)}, {"tests", tests}};
  return results.dump(2) + '\n';
}

std::string gradescope_author(const std::filesystem::path& metadata) {
  return detail::read_json(read_saved_document(metadata), 1, [&](const nlohmann::json& json) {
    if (!json.contains("users"))
      throw InputError(metadata, "is not Gradescope's metadata: it lists no users");
    const nlohmann::json& users = json.at("users");
    if (users.size() == 1) return users.at(0).at("email").get<std::string>();
    throw InputError(metadata,
                     "lists " + counted(users.size(), "author") + ", and a variant has one");
  });
}

}  // namespace ordo::checker
