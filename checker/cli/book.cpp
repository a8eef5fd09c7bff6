#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/web/site.hpp"

namespace ordo::cli {
namespace {

struct BookCall {
  std::string output;

  void declare(Arguments arguments) {
    arguments.required("-o,--output", output, "The folder to write the site into");
  }

  Status run() const {
    checker::write_site(checker::make_site(checker::Edition::book), output);
    print((std::filesystem::path(output) / "index.html").string() + '\n');
    return done;
  }
};

}  // namespace

Command book_command() {
  return command<BookCall>("book", "Write the chapters as a static site, for a course page",
                           {"ordo book -o site"});
}

}  // namespace ordo::cli
