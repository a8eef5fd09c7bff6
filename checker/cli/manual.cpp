#include <map>

#include <fmt/format.h>

#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/cli/usage.hpp"
#include "ordo/core/names.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {
namespace {

constexpr const char* manual_start = R"(.SH NAME
ordo \- relations, posets, lattices and Formal Concept Analysis
.SH SYNOPSIS
.B ordo
.I COMMAND
.RI [ ARGUMENTS ]
.br
.BR ordo " [\fICOMMAND\fR] " \-\-help
.br
.B ordo \-\-version
.SH DESCRIPTION
Ordo is a companion to S. O. Kuznetsov's
.IR "Ordered Sets for Data Analysis" .
It computes with contexts and orders, draws them, and grades answers, proofs and programs.
Results go to standard output, and messages to standard error.
A file named \- is standard input.
.SH COMMANDS
)";

constexpr const char* manual_end = R"(.SH EXIT STATUS
0 when done, 1 when something was checked and is not all correct, 2 for a bad call or bad input,
and 130 after Ctrl\-C.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If set and not empty, verdicts on a terminal are not coloured.
.SH FILES
.TP
.I share/ordo
Beside the program's own
.I bin
folder: the chapters, the exercises, and in
.I docs
the guides.
.B ordo study
shows them in a browser.
)";

// The text with nothing left in it that roff would act on.
std::string roff(const std::string& text) {
  std::string safe = "\\&";
  for (const char32_t c : code_points(text)) {
    if (c == U'-') {
      safe += "\\-";
    } else if (c == U'\\' || c == U'\'' || c == U'"' || c > U'~') {
      safe += fmt::format("\\[u{:04X}]", static_cast<unsigned>(c));
    } else {
      safe += static_cast<char>(c);
    }
  }
  return safe;
}

std::string entry_for(const Parameter& parameter) {
  const std::string value =
      parameter.choices.empty() ? parameter.value : joined(parameter.choices, " | ");
  return fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(joined(parameter.names, ", ")),
                     roff(parameter.is_option() ? value : ""), roff(parameter.help));
}

struct ManualCall {
  void declare(Arguments /*arguments*/) {}

  Status run() const {
    std::map<std::string, std::string> shared_sections;
    print(".TH ORDO 1 \"\" \"Ordo " ORDO_VERSION "\" \"User Commands\"\n");
    print(manual_start);
    for (const Command& command : all_commands()) {
      std::string call = "ordo " + command.name;
      std::map<std::string, std::string> entries;
      for (const Parameter& parameter : parameters_of(command)) {
        entries[parameter.group] += entry_for(parameter);
        if (!parameter.is_required) continue;
        call +=
            ' ' + parameter.names.front() + (parameter.is_option() ? ' ' + parameter.value : "");
      }
      print(
          fmt::format(".SS \"{}\"\n{}.\n{}.PP\n", roff(call), roff(command.summary), entries[""]));
      entries.erase("");
      for (const auto& [group, text] : entries) {
        print(fmt::format("See also the section \\fB{}\\fR.\n.PP\n", roff(group)));
        shared_sections.emplace(group, text);
      }
      print(".EX\n");
      for (const std::string& example : command.examples) print(roff(example) + '\n');
      print(".EE\n");
    }
    for (const auto& [group, text] : shared_sections)
      print(fmt::format(".SH \"{}\"\n{}", roff(group), text));
    print(manual_end);
    return done;
  }
};

}  // namespace

Command manual_command() {
  return command<ManualCall>("manual", "Write the manual page", {"ordo manual | man -l -"});
}

}  // namespace ordo::cli
