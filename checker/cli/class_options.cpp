#include "checker/cli/class_options.hpp"

#include <iostream>

#include <fmt/format.h>
#include <unistd.h>

#include "ordo/io/input_error.hpp"

namespace ordo::cli {

void ClassOptions::declare(Arguments& arguments) {
  arguments.optional("--roster", roster, "The class, as CSV or .xlsx with a column of ids");
  arguments.reading_roster(id_column, roster_reading);
  arguments.number("--threads", threads, "At most so many; by default one for each core");
}

checker::Workers ClassOptions::workers(const std::string& verb) const {
  if (threads == 0U) throw InputError("--threads takes 1 or more");
  const bool is_terminal = isatty(STDERR_FILENO) == 1;
  // A terminal has one line rewritten, and a log gets a line for each tenth of a large class.
  const std::size_t steps = is_terminal ? 200 : 10;
  return {threads, [=](std::size_t done, std::size_t total) {
            const bool is_step = done * steps / total != (done - 1) * steps / total;
            if (done < total && !(is_step && (is_terminal || total >= 100))) return;
            std::cerr << fmt::format("ordo: {} {} of {}{}", verb, done, total,
                                     is_terminal && done < total ? '\r' : '\n');
          }};
}

}  // namespace ordo::cli
