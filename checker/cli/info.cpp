#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/describe/describe.hpp"
#include "ordo/io/read.hpp"

namespace ordo::cli {
namespace {

struct InfoCall {
  std::string file;
  ReadOptions reading;
  bool json = false;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A context, poset, relation or graph");
    arguments.flag("--json", json, "Print JSON");
    arguments.reading(reading);
  }

  Status run() const {
    const checker::Facts facts = checker::describe(read_structure(file, reading));
    print(json ? as_json(facts) : as_text(facts));
    return done;
  }
};

}  // namespace

Command info_command() {
  return command<InfoCall>(
      "info", "Say what a file holds, and what properties it has",
      {"ordo info shapes.cxt", "ordo info tasks.poset --json", "ordo info divisors:60"});
}

}  // namespace ordo::cli
