#pragma once

#include <map>

#include "checker/notation/grammar.hpp"

namespace ordo::checker {

/// One part of an answer, such as a concept or a row of a trace.
struct Entry {
  std::size_t line;
  Item item;
  std::optional<std::size_t> number = {};  ///< in a numbered list
  std::string reason = {};  ///< the mathematics and the terms that follow it in its sentence
  std::vector<std::string> headings = {};  ///< the terms in the last row of words above it
};
using Entries = std::vector<Entry>;

/// What can be checked of the things that are said beside an answer.
struct Facts {
  enum Standing {
    holds,
    fails,
    denotes,  ///< it is a term with a meaning, and claims nothing
    unknown,
  };
  std::function<Standing(const std::string&)> formula = [](const std::string&) { return unknown; };
  /// Whether a term such as "antichain" is true of a formula; or, given none, of the input itself.
  std::function<std::optional<bool>(const std::string& term, const std::string& subject)> property =
      [](const std::string&, const std::string&) { return std::nullopt; };
  /// The value of "width", or how many there are of "concept".
  std::map<std::string, std::size_t> numbers = {};
  /// The formula that a term such as "kernel" stands for.
  std::map<std::string, std::string> synonyms = {};
};

/// What a task tells the reader of answers, which is the same for all tasks.
struct Form {
  Grammar grammar;
  enum Shape {
    one,      ///< one entry, so that another is working or a second answer
    members,  ///< the same, but entries without brackets add up
    list,     ///< every entry counts
    parts,    ///< entries add up to one structure, and those in a sentence speak about it
  } shape = list;
  /// The terms of exercises/phrases that name what is asked for, with spaces between; "*" for all.
  std::string topic = {};
  /// These may depend on the answer, as they do for an example.
  std::function<Facts(const Entries&)> facts = [](const Entries&) { return Facts(); };
  /// Whether "head = entry" is about something that is not asked for. If this is left out, it is
  /// unless the head is a mere label.
  std::function<bool(const std::string& head)> is_working = {};
  /// Whether another entry may be a step on the way to the answer.
  std::function<bool(const Item& step, const Item& answer)> is_step = {};
  /// Whether an entry is what the topic says. If this is left out, it is if it earns full marks.
  std::function<bool(const Entry&)> fits = {};
  /// Terms that give a clause another subject, as "space" does in a question on time.
  std::string not_asked = {};
  /// An entry is followed by its reason, with or without a word such as "because".
  bool takes_reasons = false;
};

}  // namespace ordo::checker
