#include "checker/demos/demo.hpp"

#include <algorithm>

#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/cli/picture.hpp"
#include "ordo/io/table.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {
namespace {

checker::Demo demo_named(const std::string& name) {
  std::vector<std::string> names;
  for (const checker::Demo& demo : checker::demos()) {
    if (demo.name == name) return demo;
    names.push_back(demo.name);
  }
  throw InputError("there is no demo " + excerpt(name) + "; did you mean \"" +
                   nearest(name, names).value() + "\"?");
}

struct DemoCall {
  std::string name;
  std::string output;
  std::string theme;

  void declare(Arguments arguments) {
    arguments.optional("NAME", name, "The demo to run; without it they are listed");
    arguments.optional("-o,--output", output, "Also plot it, as .svg, .png, .pdf or .tex");
    arguments.choice("--theme", theme, {"light", "dark", "print"}, "The plot's colours");
  }

  Status run() const {
    if (!theme.empty() && output.empty()) throw InputError("--theme needs a plot; add -o FILE");
    refuse_for_layout(output, "--theme", !theme.empty());
    if (name.empty()) {
      if (!output.empty()) throw InputError("name the demo to plot; ordo demo lists them");
      std::vector<std::vector<std::string>> rows;
      for (const checker::Demo& demo : checker::demos()) rows.push_back({demo.name, demo.summary});
      print(format_aligned(rows));
      return done;
    }
    if (!output.empty()) check_picture_name(output);
    const checker::Experiment experiment = demo_named(name).run();
    if (!output.empty()) write_picture(output, plot_scene(as_plot(experiment)), theme_named(theme));
    print(as_text(experiment));
    return done;
  }
};

}  // namespace

Command demo_command() {
  return command<DemoCall>("demo",
                           "Count an algorithm's steps, and hold them against the claimed bound",
                           {"ordo demo", "ordo demo selection-sort -o sort.svg"});
}

}  // namespace ordo::cli
