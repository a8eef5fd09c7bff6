#include "checker/cli/interview.hpp"

#include <iostream>

#include <fmt/format.h>

#include "checker/reading/implication_file.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {
namespace {

using checker::spelt_out;

std::string in_plain_words(const Implication& implication) {
  const auto& [premise, conclusion] = implication;
  if (premise.empty()) return "every object has " + spelt_out(conclusion);
  return fmt::format("every object that has {} also has {}", spelt_out(premise),
                     spelt_out(conclusion));
}

std::string in_plain_words(const Objection& objection, const Counterexample& object,
                           const Exploration& exploration) {
  if (objection.kind == Objection::name_taken)
    return "there is already an object named " + excerpt(object.name);
  if (objection.kind == Objection::respects_question) {
    return fmt::format("{} has {}, so it agrees with the question", written(object.name),
                       spelt_out(exploration.question()->conclusion));
  }
  const Implication& broken = exploration.accepted()[objection.accepted];
  return fmt::format(
      "you accepted that {} ({}), and {} lacks {}. Mend the object, or undo back to that answer",
      in_plain_words(broken), to_string(broken), written(object.name),
      spelt_out(broken.conclusion - object.intent));
}

struct Interview {
  Exploration& exploration;
  std::istream& in;
  std::ostream& out;

  std::optional<std::string> ask(const std::string& prompt) const {
    out << prompt << std::flush;
    std::string line;
    if (!std::getline(in, line)) return std::nullopt;
    return tidied(decode("your answer", line).text);
  }

  // Whether a counterexample was taken.
  bool take_counterexample() const {
    const AttributeSet premise = exploration.question()->premise;
    const std::optional<std::string> name = ask("Name a counterexample: ");
    if (!name || name->empty()) return false;
    const std::string known = premise.empty() ? "" : fmt::format("It has {}. ", spelt_out(premise));
    const auto more =
        ask(fmt::format("{}Which of {} does it have? (commas between; Enter for none) ", known,
                        to_string(~premise)));
    if (!more) return false;
    const Counterexample object{*name,
                                premise | checker::parse_attributes(*more, premise.universe())};
    const Decision<Objection> taken = exploration.answer(object);
    if (!taken)
      out << "Not taken: " << in_plain_words(taken.witness(), object, exploration) << ".\n";
    return bool(taken);
  }

  // Whether the exploration changed.
  bool obey(const std::string& word) const {
    if (word == "y" || word == "yes") return bool(exploration.answer(std::nullopt));
    if (word == "n" || word == "no") return take_counterexample();
    if (word != "u" && word != "undo") {
      out << "Answer yes, no, undo or quit.\n";
    } else if (exploration.replies().empty()) {
      out << "There is nothing to undo.\n";
    } else {
      exploration.undo();
      return true;
    }
    return false;
  }
};

}  // namespace

void interview(Exploration& exploration, std::istream& in, std::ostream& out,
               const std::function<void()>& save) {
  const Interview talk{exploration, in, out};
  while (exploration.question()) {
    try {
      const auto word = talk.ask(fmt::format("\nIs it true that {}?\n[y]es, [n]o, [u]ndo, [q]uit: ",
                                             in_plain_words(*exploration.question())));
      if (!word || case_folded(*word) == "q" || case_folded(*word) == "quit") return;
      if (!talk.obey(case_folded(*word))) continue;
    } catch (const InputError& error) {
      out << "Not taken: " << printable(error.what()) << ".\n";
      continue;
    }
    save();
  }
}

}  // namespace ordo::cli
