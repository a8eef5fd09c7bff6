#include "checker/cli/commands.hpp"
#include "checker/cli/port_option.hpp"

namespace ordo::cli {
namespace {

struct StudyCall {
  std::string folder;
  PortOption port{8190};

  void declare(Arguments arguments) {
    arguments.optional("DIR", folder,
                       "Where the answers are kept: a study folder, or a new or empty one. By "
                       "default the one that you are in, or else ordo-study");
    port.declare(arguments);
  }

  Status run() const {
    const int wanted = port.wanted();
    const std::string usual_folder = checker::is_study_folder(".") ? "." : "ordo-study";
    checker::Study study(folder.empty() ? usual_folder : folder, checker::Numbering::of_answer);
    const std::string root = absolute(study.folder().root()).lexically_normal();
    checker::serve(study, wanted, port.announcement("your answers are in " + root));
    return done;
  }
};

}  // namespace

Command study_command() {
  return command<StudyCall>("study", "Read the chapters in a browser, and answer in the page",
                            {"ordo study", "ordo study ~/lattices --port 9000"});
}

}  // namespace ordo::cli
