#pragma once

#include "checker/notation/tokens.hpp"
#include "checker/tasks/example_reader.hpp"

namespace ordo::checker {

/// The words and signs of an example, with "\n" at the end of each line, and a place among them.
/// `choices` have spaces between them and fit in any letter case. Each step is linear in its words.
class ExampleWords {
 public:
  /// Leaves out bullets, markup and comments. Throws Unreadable if the answer is too long.
  explicit ExampleWords(const Answer& answer);

  bool is_over() const { return at_ >= words_.size(); }
  /// Empty past the end.
  std::string text(Index ahead = 0) const;
  std::size_t line() const;

  bool sees(std::string_view choices, Index ahead = 0) const;
  bool sees_name(Index ahead = 0) const;
  /// "R =" or "vertices:"
  bool sees_label() const { return sees_name() && sees("= :", 1); }
  /// The two names in a word such as "aRb".
  std::optional<std::pair<std::string, std::string>> glued_pair(Index ahead) const;

  void skip(std::size_t words) { at_ += words; }
  bool takes(std::string_view choices);
  /// All of these words in turn, or none.
  bool takes_phrase(std::string_view phrase);
  /// What stands between two entries.
  bool takes_gap() { return takes(", ; . and \n"); }
  void expect(std::string_view choices);

  /// Both throw Unreadable.
  [[noreturn]] void fail(const std::string& why) const { throw Unreadable(why, line()); }
  [[noreturn]] void unexpected() const;

 private:
  struct Word {
    std::string text, typed;
    bool is_name;
    std::size_t line;
  };

  std::vector<Word> words_;
  Index at_ = 0;
};

}  // namespace ordo::checker
