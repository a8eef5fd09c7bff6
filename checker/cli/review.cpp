#include "checker/classroom/review.hpp"

#include "checker/cli/commands.hpp"
#include "checker/cli/port_option.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {
namespace {

struct ReviewCall {
  std::string folder;
  PortOption port{8191};

  void declare(Arguments arguments) {
    arguments.required("DIR", folder, "The folder that ordo grade wrote");
    port.declare(arguments);
  }

  Status run() const {
    const int wanted = port.wanted();
    checker::Review review(folder);
    std::size_t open = 0;
    for (const checker::AnswerGroup& group : review.groups()) open += group.is_settled ? 0 : 1;
    checker::serve(review, wanted,
                   port.announcement(counted(open, "decision") +
                                     " to make; the address shows grades, so keep it to yourself"));
    return done;
  }
};

}  // namespace

Command review_command() {
  return command<ReviewCall>("review", "Settle in a browser what grade was not sure of",
                             {"ordo review graded", "ordo review graded --port 9000"});
}

}  // namespace ordo::cli
