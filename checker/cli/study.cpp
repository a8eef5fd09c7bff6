#include <fmt/format.h>

#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/web/server.hpp"
#include "ordo/io/input_error.hpp"

namespace ordo::cli {
namespace {

struct StudyCall {
  static constexpr std::size_t usual_port = 8190;

  std::string folder;
  std::optional<std::size_t> port;

  void declare(Arguments arguments) {
    arguments.optional("DIR", folder,
                       "Where the answers are kept: a study folder, or a new or empty one. By "
                       "default the one that you are in, or else ordo-study");
    arguments.number("--port", port,
                     fmt::format("{} by default; 0 or a busy one gets a free one", usual_port));
  }

  Status run() const {
    if (port > 65535) throw InputError("--port takes a number from 0 to 65535");
    const std::string usual_folder = checker::is_study_folder(".") ? "." : "ordo-study";
    checker::Study study(folder.empty() ? usual_folder : folder, checker::Numbering::of_answer);
    const int wanted = static_cast<int>(port.value_or(usual_port));
    checker::serve(study, wanted, [&](int taken) {
      if (wanted != 0 && taken != wanted)
        tell(fmt::format("port {} is not free, so this is port {}", wanted, taken));
      tell("your answers are in " + absolute(study.folder().root()).lexically_normal().string());
      tell("open this address in a browser; Ctrl-C stops");
      print(fmt::format("http://127.0.0.1:{}/\n", taken));
      flush_output();
    });
    return done;
  }
};

}  // namespace

Command study_command() {
  return command<StudyCall>("study", "Read the chapters in a browser, and answer in the page",
                            {"ordo study", "ordo study ~/lattices --port 9000"});
}

}  // namespace ordo::cli
