#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/course/report.hpp"

namespace ordo::cli {
namespace {

struct CheckCall {
  std::string answers;
  std::string assignment;
  std::string encoding;
  bool json = false;

  void declare(Arguments arguments) {
    arguments.required("ANSWERS", answers,
                       "A text file in which a line \"## ID\" opens each answer");
    arguments.required("--assignment", assignment, "The assignment's .toml file");
    arguments.optional("--encoding", encoding, "Of the answers, if it is not recognised");
    arguments.flag("--json", json, "Print the report as JSON");
  }

  Status run() const {
    const checker::Assignment work = checker::read_assignment(assignment);
    const checker::Report report = checker::grade(work, read_document(answers, encoding));
    print(json ? as_json(report) : as_text(report));
    return report.all_correct() ? done : not_all_correct;
  }
};

}  // namespace

Command check_command() {
  return command<CheckCall>("check", "Grade a file of answers, and say what is wrong and why",
                            {"ordo check answers.txt --assignment homework.toml"});
}

}  // namespace ordo::cli
