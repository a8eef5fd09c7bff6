#include <fmt/format.h>

#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/cli/usage.hpp"
#include "ordo/core/names.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

// Each script completes commands, their options, and the values of an option that has a list of
// them. All else is taken for the name of a file.

namespace ordo::cli {
namespace {

// All three shells read this as one word.
std::string shell_word(const std::string& text) {
  return '\'' + joined(split(text, '\''), "'\\''") + '\'';
}

std::vector<Parameter> options_of(const Command& command) {
  std::vector<Parameter> options = parameters_of(command);
  std::erase_if(options, [](const Parameter& parameter) { return !parameter.is_option(); });
  options.push_back({{"--help"}, "", {}, "Show the options and examples", ""});
  return options;
}

std::string bash_script() {
  std::string names;
  std::string values;
  std::string options;
  for (const Command& command : all_commands()) {
    names += command.name + ' ';
    std::string own;
    for (const Parameter& option : options_of(command)) {
      own += joined(option.names, " ") + ' ';
      if (option.choices.empty()) continue;
      values += fmt::format("    {}:{}:*) words='{}' ;;\n", command.name, option.names.back(),
                            joined(option.choices, " "));
    }
    options += fmt::format("    {}:*:-*) words='{}' ;;\n", command.name, own);
  }
  return fmt::format(R"(_ordo() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words=
  case ${{COMP_WORDS[1]}}:${{COMP_WORDS[COMP_CWORD - 1]}}:$word in
{}{}  esac
  if [ "$COMP_CWORD" -eq 1 ]; then words='{}--help --version'; fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _ordo ordo
)",
                     values, options, names);
}

std::string zsh_option(const Parameter& option, const std::string& name) {
  const std::string help = joined(split(option.help, ']'), "\\]");
  const std::string action =
      option.choices.empty() ? "_files" : '(' + joined(option.choices, " ") + ')';
  return shell_word(
      fmt::format("*{}[{}]{}", name, help, option.value.empty() ? "" : ":value:" + action));
}

std::string zsh_script() {
  std::string names;
  std::string cases;
  for (const Command& command : all_commands()) {
    names += "  " + shell_word(command.name + ':' + command.summary) + '\n';
    cases += "  " + command.name + ") _arguments \\\n";
    for (const Parameter& option : options_of(command)) {
      for (const std::string& name : option.names)
        cases += "    " + zsh_option(option, name) + " \\\n";
    }
    cases += "    '*:file:_files' ;;\n";
  }
  return fmt::format(R"(#compdef ordo
local -a summaries=(
{})
if (( CURRENT == 2 )); then
  _describe command summaries
  return
fi
shift words
(( CURRENT-- ))
case $words[1] in
{}esac
)",
                     names, cases);
}

std::string fish_script() {
  std::string script;
  for (const Command& command : all_commands()) {
    script += fmt::format("complete -c ordo -f -n __fish_use_subcommand -a {} -d {}\n",
                          command.name, shell_word(command.summary));
    for (const Parameter& option : options_of(command)) {
      script += "complete -c ordo -n '__fish_seen_subcommand_from " + command.name + '\'';
      for (const std::string& name : option.names)
        script += name.starts_with("--") ? " -l " + name.substr(2) : " -s " + name.substr(1);
      if (!option.value.empty())
        script +=
            option.choices.empty() ? " -r" : " -x -a " + shell_word(joined(option.choices, " "));
      script += " -d " + shell_word(option.help) + '\n';
    }
  }
  return script;
}

struct CompletionCall {
  std::string shell;

  void declare(Arguments arguments) { arguments.required("SHELL", shell, "bash, zsh or fish"); }

  Status run() const {
    if (shell != "bash" && shell != "zsh" && shell != "fish")
      throw InputError("there is completion for bash, zsh and fish, not for " + excerpt(shell));
    print(shell == "bash" ? bash_script() : shell == "zsh" ? zsh_script() : fish_script());
    return done;
  }
};

}  // namespace

Command completion_command() {
  return command<CompletionCall>(
      "completion", "Write a script that makes the Tab key complete commands",
      {"ordo completion bash > ordo.bash", "ordo completion fish > ordo.fish"});
}

}  // namespace ordo::cli
