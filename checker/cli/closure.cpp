#include "checker/cli/algorithm_choice.hpp"
#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/reading/implication_file.hpp"
#include "ordo/fca/armstrong.hpp"

// The two commands that reason from a file of implications.

namespace ordo::cli {
namespace {

constexpr const char* implication_file_help =
    "Implications, one on a line, as ordo basis prints them";
constexpr const char* encoding_help = "Such as windows-1251, if it is not recognised";

struct ClosureCall {
  std::string file;
  std::string set;
  std::string encoding;
  std::string algorithm;
  bool trace = false;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, implication_file_help);
    arguments.required("SET", set, "Attributes, such as \"a, b\"");
    arguments.optional("--algorithm", algorithm, algorithm_names(checker::closure_algorithms()));
    arguments.flag("--trace", trace, "Print the algorithm's steps in place of its result");
    arguments.optional("--encoding", encoding, encoding_help);
  }

  Status run() const {
    const checker::ClosureAlgorithm chosen =
        algorithm_named(checker::closure_algorithms(), algorithm);
    const checker::ImplicationFile given =
        checker::parse_implications(read_document(file, encoding));
    const AttributeSet start = checker::parse_attributes(set, given.attributes);
    if (trace) {
      print_trace(chosen.header, {},
                  [&](const auto& sink) { chosen.run(start, given.implications, sink); });
    } else {
      print(to_string(chosen.run(start, given.implications, {})) + '\n');
    }
    return done;
  }
};

struct DeriveCall {
  std::string file;
  std::string goal;
  std::string encoding;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, implication_file_help);
    arguments.required("IMPLICATION", goal, "What to derive, such as \"a -> c\"");
    arguments.optional("--encoding", encoding, encoding_help);
  }

  Status run() const {
    const checker::ImplicationFile given =
        checker::parse_implications(read_document(file, encoding));
    const Implication wanted = checker::parse_implication(goal, given.attributes);
    if (const auto derivation = derive(given.implications, wanted)) {
      print(to_string(*derivation));
      return done;
    }
    print(to_string(wanted) +
          " does not follow: " + to_string(entails(given.implications, wanted).witness()) +
          " respects each given implication, and not this one\n");
    return not_all_correct;
  }
};

}  // namespace

Command closure_command() {
  return command<ClosureCall>(
      "closure", "Close a set of attributes under implications",
      {"ordo closure rules.imp \"a, b\"", "ordo closure rules.imp a --algorithm simple --trace"});
}

Command derive_command() {
  return command<DeriveCall>(
      "derive", "Derive an implication by Armstrong's rules, or show that it does not follow",
      {"ordo derive rules.imp \"a -> c\""});
}

}  // namespace ordo::cli
