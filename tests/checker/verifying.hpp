#pragma once

#include <map>

#include "ordo/core/families.hpp"
#include "tests/checker/answers.hpp"

// What the tests of all tasks have in common. Each test lists every message that its task gives,
// with what the message claims. It fails on a false claim, on a message that is not listed, and on
// a listed one that is hardly ever given.

namespace ordo::testing {

/// a, b, c, ...: at least one, and more often many than few.
Elements some_letters(std::size_t most);
/// Up to 4 objects 1, 2, ... and 4 attributes a, b, ...
Context any_small_context();
/// Up to 9 elements a, b, ...; often with a pentagon, and often with a diamond alone.
Lattice any_lettered_lattice();

/// What stands in the blanks of one message.
struct Said {
  std::vector<std::string> blanks;
  std::size_t line;
  std::vector<std::string> answer;

  const std::string& operator[](Index i) const { return blanks.at(i); }
  /// The blank as a member, as a set, or as the number that it starts with.
  Index operator()(const Names& names, Index i) const { return names.index(blanks.at(i)); }
  template <class Kind>
  Set<Kind> set(const Universe<Kind>& all, Index i) const {
    return all.named(names_in(blanks.at(i)));
  }
  std::size_t number(Index i) const { return std::stoul(blanks.at(i)); }
  /// The line of the answer that the message is about.
  const std::string& entry() const { return answer.at(line - 1); }
};

struct Witness {
  /// The whole message, with _ for each blank. The first one that fits is taken.
  std::string message;
  /// Left out where the message claims nothing, or the verifying function checks it.
  std::function<bool(const Said&)> is_true = {};
};
using Witnesses = std::vector<Witness>;

/// What a message claims of its blanks, which are called `w`.
#define CLAIMS(...) [&]([[maybe_unused]] const Said& w) -> bool { return __VA_ARGS__; }

/// Judges the answer, and holds each finding against the witnesses.
checker::Judgement verify_feedback(const checker::Task& task, const std::vector<std::string>& lines,
                                   const Witnesses& witnesses);

/// The same; and the stored solution passes, and this answer does exactly if it is right.
checker::Judgement verify_answer(const checker::Task& task, const std::vector<std::string>& lines,
                                 bool is_right, const Witnesses& witnesses);

struct Candidate {
  bool is_wanted;
  std::string hint = {};  ///< what is true to say of it when it is left out
};
/// The entries that an answer might list.
using Candidates = std::map<std::string, Candidate>;

/// Holds that the wanted entries pass in any layout, and that one entry more or fewer does not;
/// that just the unwanted lines are remarked on; and that repeats, counts and hints are true.
void verify_list(const checker::Task& task, const Candidates& candidates, Witnesses witnesses);

/// The same for a family of sets, or for the members of one set.
void verify_family(const checker::Task& task, const Elements& all,
                   const std::function<bool(const ElementSet&)>& is_wanted, Witnesses witnesses);
void verify_members(const checker::Task& task, const Names& all,
                    const std::vector<std::string>& wanted, Witnesses witnesses);

/// Gives one structure as an example that has each property, and as one that lacks it. The
/// witnesses are the reasons why a property does not hold, which is itself their blank 0.
void verify_examples(const std::string& kind, const std::vector<std::string>& lines,
                     const std::map<std::string, bool>& properties, Witnesses reasons);

}  // namespace ordo::testing
