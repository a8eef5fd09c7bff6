#include "checker/tasks/example_reader.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "checker/tasks/example_words.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/relations/operations.hpp"
#include "ordo/relations/paths.hpp"

namespace ordo::checker {
namespace {

enum class Shape { relation, graph, poset, algebra };

class ExampleReader : ExampleWords {
 public:
  ExampleReader(const Answer& answer, Shape shape) : ExampleWords(answer), shape_(shape) {
    while (!is_over()) {
      if (!takes_gap() &&
          !takes("let take consider define where with the relation graph poset is be :"))
        statement();
    }
    if (!set_ && !is_closed_ && line_of_.empty()) fail("no example is given");
    if (needs_set_ > 0 && !set_) throw Unreadable("the set is not listed", needs_set_);
    for (const Index x : set_ ? indices(names_.names().size()) : indices(0)) {
      if (!set_->contains(x))
        throw Unreadable(names_.names().name(x) + " is not in the set that you give", line_of_[x]);
    }
  }

  Relation relation() const {
    const Elements all(names_.names());
    return Relation::where(all, [&](Index a, Index b) {
      return has_all_ || (has_identity_ && a == b) || pairs_.contains({a, b});
    });
  }

  // One order of a pair serves for both, unless the other is given too.
  Operation operation(const std::string& sign) const {
    const Names all = names_.names();
    return Operation(all.size(), [&](Index x, Index y) {
      const auto entry = table_.find(table_.contains({sign, x, y}) ? std::tuple{sign, x, y}
                                                                   : std::tuple{sign, y, x});
      if (entry != table_.end()) return entry->second;
      throw Unreadable(all.name(x) + ' ' + sign + ' ' + all.name(y) + " is not given", 0);
    });
  }

 private:
  void statement() {
    if (takes("on over")) {
      while (takes("the set elements vertices")) continue;
      return set_or_its_letter();
    }
    if (shape_ == Shape::graph && takes_phrase("g = (")) return vertices_and_edges();
    if (takes_phrase("a relation")) return;
    if (text() == "R" && sees("on be is <= <", 1)) {
      skip(1);
      return within_square();
    }
    if (pairs_.empty() && takes("empty")) {
      is_closed_ = true;
      return;
    }
    if (sees_label() && sees("answer example counterexample")) return skip(2);
    if (sees_label()) return labelled();
    if (sees("{") && holds_elements()) {
      if (shape_ == Shape::graph) fail("braces alone may hold an edge or the vertices");
      return listed_set();
    }
    if (is_closed_) unexpected();
    sees("{ ∅ none") ? whole_relation() : loose_entries();
  }

  // What follows "G = (".
  void vertices_and_edges() {
    if (takes_phrase("v , e )")) return;
    listed_set();
    expect(",");
    whole_relation();
    expect(")");
  }

  void labelled() {
    const bool is_of_pairs = sees("r e edges pairs covers order");
    const bool is_of_set = sees("a v x m set elements vertices nodes");
    if (!is_of_pairs && !is_of_set && !is_short_name(text())) unexpected();
    skip(2);
    if (!is_of_pairs && (holds_elements() || is_of_set)) return listed_set();
    if (is_closed_ || !pairs_.empty()) fail("this is a second list of pairs; give only one");
    if (sees("{ ∅ none i id δ u")) whole_relation();
  }

  // Whether braces with names in them come next, and not with pairs.
  bool holds_elements() const {
    return sees("{") && sees_name(1) && sees(", }", 2) && !is_glued(1);
  }
  bool is_glued(Index ahead) const { return shape_ == Shape::relation && glued_pair(ahead); }

  Index element() {
    if (!sees_name()) unexpected();
    const Index x = named(text());
    skip(1);
    return x;
  }

  Index named(const std::string& name) {
    constexpr std::size_t most = 30;
    const Index x = names_.add(name);
    if (x == most) fail("an example may have 30 elements at most");
    line_of_.emplace(x, line());
    return x;
  }

  void listed_set() {
    std::set<Index> members;
    if (takes("{")) {
      while (!takes("}")) {
        if (takes_gap()) continue;
        if (!is_short_name(text()) && sees_name(1)) unexpected();
        members.insert(element());
      }
    } else if (!takes("∅")) {
      do {
        if (!is_short_name(text())) unexpected();
        members.insert(element());
      } while (sees(", and") && is_short_name(text(1)) && sees(", and ; . \n", 2) && takes_gap());
    }
    if (set_ && *set_ != members) fail("this is a second set; an example is on one set");
    set_ = members;
  }

  void set_or_its_letter() {
    const bool is_letter = is_short_name(text()) && case_folded(text()) != text();
    if (is_letter && sees("=", 1)) {
      skip(2);
    } else if (is_letter && !(sees(",", 1) && is_short_name(text(2)) && !sees("=", 3))) {
      needs_set_ = line();
      return skip(1);
    }
    listed_set();
  }

  // {(a, b)} ∪ I ⊆ A × A
  void whole_relation() {
    do {
      if (shape_ == Shape::relation && sees("i id δ u")) {
        (sees("u") ? has_all_ : has_identity_) = true;
        needs_set_ = line();
        skip(1);
      } else if (!takes("∅ none")) {
        braced_entries();
      }
    } while (takes("∪ \\cup u"));
    is_closed_ = true;
    within_square();
  }

  void within_square() {
    if (!takes("<= <")) return;
    set_or_its_letter();
    if (takes("× \\times x")) return set_or_its_letter();
    if (!takes_phrase("^ 2")) takes("2 ²");
  }

  void braced_entries() {
    expect("{");
    while (!takes("}")) {
      if (takes_gap()) continue;
      if (shape_ == Shape::graph && takes("{")) {
        const Index a = element();
        pairs_.emplace(a, takes(",") ? element() : a);
        expect("}");
      } else if (!entry()) {
        unexpected();
      }
    }
  }

  // Entries and lone elements, as far as commas join them.
  void loose_entries() {
    std::string lone;
    bool has_entry = false;
    do {
      if (sees("\n on over where with and") || sees_label()) break;
      if (entry()) {
        has_entry = true;
        continue;
      }
      if (!is_short_name(text()) || text() == "R" || text() == "I" || text() == "U") unexpected();
      lone = text();
      element();
      if (!sees(", ; . and \n")) unexpected();
    } while (takes(","));
    if (shape_ == Shape::poset && has_entry && !lone.empty())
      fail("a comma leaves it open whether " + lone +
           " is in the cover beside it; write each cover out, and a semicolon before an element "
           "that has none");
  }

  // A pair, a path, a chain or a line of a table, if one comes next.
  bool entry() {
    if (shape_ == Shape::algebra) return table_entry();
    if (takes("(")) {
      const Index a = element();
      expect(",");
      pairs_.emplace(a, element());
      expect(")");
      return true;
    }
    if (is_glued(0)) {
      const auto [left, right] = glued_pair(0).value();
      const Index a = named(left);
      pairs_.emplace(a, named(right));
      skip(1);
      return true;
    }
    if (!sees_name() || !sees_link(1)) return false;
    // "self-loop" is no edge, and "take R on" no pair.
    const auto end_of_link = [&](bool may_be_prose) {
      const bool is_listed = names_.names().find(text()).has_value();
      if (may_be_prose && !is_short_name(text()) && !is_listed) unexpected();
      return element();
    };
    for (Index from = end_of_link(sees("- r", 1)); sees_link(0);) {
      const std::string sign = text();
      skip(sign == "-" && sees("- ->", 1) ? 2 : 1);
      const Index to = end_of_link(sign == "-" || sign == "R");
      if (from != to || !sign.ends_with('='))
        pairs_.insert(sign.starts_with('>') ? Pair{to, from} : Pair{from, to});
      from = to;
    }
    return true;
  }

  bool sees_link(Index ahead) const {
    if (shape_ == Shape::poset) return sees("< <= > >=", ahead);
    return text(ahead) == "R" || sees(shape_ == Shape::graph ? "- ->" : "->", ahead);
  }

  // "a ∨ b = c", or "a ∨ b = b ∨ a = c"
  bool table_entry() {
    std::vector<std::tuple<std::string, Index, Index>> cells;
    while (sees_name() && sees("∨ ∧ v ^", 1)) {
      const Index x = element();
      const std::string sign = sees("∨ v") ? "∨" : "∧";
      skip(1);
      cells.emplace_back(sign, x, element());
      expect("=");
    }
    if (cells.empty()) return false;
    const Index value = element();
    for (const auto& cell : cells) {
      const auto& [sign, x, y] = cell;
      if (table_.emplace(cell, value).first->second != value)
        fail(names_.names().name(x) + ' ' + sign + ' ' + names_.names().name(y) +
             " is given two values");
    }
    return true;
  }

  Shape shape_;
  NameCollector names_;
  std::map<Index, std::size_t> line_of_;
  std::optional<std::set<Index>> set_;
  std::size_t needs_set_ = 0;  // a line that speaks of the set without listing it
  std::set<Pair> pairs_;
  bool has_identity_ = false, has_all_ = false;
  bool is_closed_ = false;  // all pairs have been given, in braces
  std::map<std::tuple<std::string, Index, Index>, Index> table_;
};

}  // namespace

Relation read_example_relation(const Answer& answer) {
  return ExampleReader(answer, Shape::relation).relation();
}

Relation read_example_edges(const Answer& answer) {
  return ExampleReader(answer, Shape::graph).relation();
}

Poset read_example_poset(const Answer& answer) {
  const Relation less = ExampleReader(answer, Shape::poset).relation();
  const Decision<Path> acyclic = is_acyclic(less);
  if (acyclic) return Poset::generated_by(less);
  throw Unreadable(
      to_string(acyclic.witness(), less.elements(), " < ") + " is a cycle, and an order has none",
      0);
}

Algebra read_example_algebra(const Answer& answer) {
  const ExampleReader reader(answer, Shape::algebra);
  return {reader.relation().elements(), reader.operation("∨"), reader.operation("∧")};
}

bool is_short_name(const std::string& word) {
  const std::u32string letters = code_points(word);
  if (word == "⊥" || word == "⊤") return true;
  return !letters.empty() && is_word_character(letters[0]) &&
         (letters.size() == 1 || whole_number(utf8(letters.substr(1))));
}

}  // namespace ordo::checker
