#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/cli/picture.hpp"
#include "checker/course/report.hpp"
#include "checker/sandbox/sandbox.hpp"

namespace ordo::cli {
namespace {

struct CheckCall {
  std::string answers;
  std::string assignment;
  std::string encoding;
  std::string pictures;
  bool json = false;
  bool no_sandbox = false;

  void declare(Arguments arguments) {
    arguments.required("ANSWERS", answers,
                       "A text file in which a line \"## ID\" opens each answer");
    arguments.optional("--assignment", assignment,
                       "The assignment's .toml file; without it, the book's exercises");
    arguments.optional("--pictures", pictures, "Draw each counterexample into this folder");
    arguments.optional("--encoding", encoding, "Of the answers, if it is not recognised");
    arguments.flag("--no-sandbox", no_sandbox, "Run programs unconfined; only for code you trust");
    arguments.flag("--json", json, "Print the report as JSON");
  }

  void draw_witnesses(checker::Report& report) const {
    for (checker::Result& result : report.results) {
      for (checker::Finding& finding : result.findings) {
        if (!finding.picture) continue;
        std::error_code error;  // writing the picture will say what is wrong
        std::filesystem::create_directories(pictures, error);
        const std::string path = pictures + "/line-" + std::to_string(finding.line) + ".svg";
        write_picture(path, scene_of(*finding.picture));
        finding.message += " (drawn in " + path + ")";
      }
    }
  }

  Status run() const {
    if (no_sandbox) checker::disable_sandbox();
    const Document submission = read_document(answers, encoding);
    checker::Report report = grade(assignment.empty() ? checker::answered_exercises(submission)
                                                      : checker::read_assignment(assignment),
                                   submission);
    if (!pictures.empty()) draw_witnesses(report);
    print(json ? as_json(report) : as_text(report));
    return report.all_correct() ? done : not_all_correct;
  }
};

}  // namespace

Command check_command() {
  return command<CheckCall>(
      "check", "Grade a file of answers, and say what is wrong and why",
      {"ordo check answers.txt", "ordo check answers.txt --assignment homework.toml"});
}

}  // namespace ordo::cli
