#include "checker/tasks/example_reader.hpp"

#include <algorithm>
#include <set>

#include "checker/notation/glossary.hpp"
#include "checker/notation/rows.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

class ExampleReader {
 public:
  explicit ExampleReader(ExampleOf kind) : kind_(kind) {}

  ExampleReader(ExampleOf kind, const Entries& entries) : kind_(kind) {
    for (const Entry& entry : entries) read(text_of(entry.item));
    if (!lone_.empty())
      throw InputError("a comma leaves it open whether " + lone_ +
                       " is in the cover beside it; write each cover out, and a semicolon before "
                       "an element that has none");
    if (needs_set_ && !set_) throw InputError("the set is not listed");
    for (const Index x : indices(set_ ? names_.names().size() : 0)) {
      if (!set_->contains(x))
        throw InputError(names_.names().name(x) + " is not in the set that you give");
    }
  }

  void read(const std::string& text) {
    tokens_ = tokenize(code_points(text), Markup::drop);
    at_ = 0;
    if (tokens_.size() == 1 && sees_capital()) unexpected();  // the name of a structure, as M3
    do {
      statement();
    } while (takes(", ;") || at_ < tokens_.size());
  }

  Relation relation() const {
    return Relation::where(Elements(names_.names()), [&](Index a, Index b) {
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
      throw InputError(all.name(x) + ' ' + sign + ' ' + all.name(y) + " is not given");
    });
  }

 private:
  std::string text(Index ahead = 0) const {
    return at_ + ahead < tokens_.size() ? with_latin_look_alikes(tokens_[at_ + ahead].text) : "";
  }
  bool sees(std::string_view signs, Index ahead = 0) const {
    return !text(ahead).empty() && is_among({Token::other, text(ahead), 0, 0}, signs);
  }
  bool sees_name(Index ahead = 0) const {
    return sees("⊥ ⊤", ahead) || (!text(ahead).empty() && tokens_[at_ + ahead].kind == Token::word);
  }
  bool sees_capital() const {
    return sees_name() && text()[0] >= 'A' && text()[0] <= 'Z' && is_short_name(text());
  }
  bool takes(std::string_view signs) { return sees(signs) && ++at_ > 0; }
  bool takes_term(const std::string& term) {
    const Gloss gloss = text().empty() ? Gloss() : gloss_at(tokens_, {at_, tokens_.size()});
    return gloss.term == term && (at_ += gloss.length) > 0;
  }
  void expect(std::string_view signs) {
    if (!takes(signs)) unexpected();
  }
  [[noreturn]] void unexpected() const {
    throw InputError(text().empty() ? "this ends too soon"
                                    : excerpt(tokens_[at_].text) + " is not expected here");
  }

  void statement() {
    if (takes_term("on") || (takes_term("vertex") && takes(": ="))) return set_or_its_letter();
    if (sees("G") && sees("=", 1) && sees("(", 2)) return vertices_and_edges();
    if (sees("R") && sees("⊆", 1) && ++at_ > 0) return within_square();
    if (sees_name() && is_short_name(text()) && sees("=", 1) && (sees_capital() || sees("{", 2))) {
      const bool is_of_pairs = sees("R E");
      at_ += 2;
      if (is_of_pairs && holds_elements()) unexpected();
      if (holds_elements()) return listed_set();
      if (sees("{ ∅ I Id id Δ U")) return whole_relation();
    }
    if (holds_elements() && kind_ == ExampleOf::graph && sees("}", 4)) return edge_in_braces();
    if (holds_elements()) return listed_set();
    sees("{ ∅") ? whole_relation() : loose_entries();
  }

  void vertices_and_edges() {
    at_ += 3;
    if (takes("V")) {
      for (const char* sign : {",", "E"}) expect(sign);
    } else {
      listed_set();
      expect(",");
      whole_relation();
    }
    expect(")");
  }

  // Whether braces with names in them come next, and not with pairs.
  bool holds_elements() const { return sees("{") && sees_name(1) && sees(", }", 2); }

  // Outside brackets, a long name may as well be a word of prose.
  Index element(bool may_be_long = true) {
    if (!sees_name() || sees("etc") || !(may_be_long || is_short_name(text()))) unexpected();
    constexpr std::size_t most = 30;
    const Index x = names_.add(with_latin_look_alikes(tokens_[at_++].text));
    if (x == most) throw InputError("an example may have 30 elements at most");
    return x;
  }

  void listed_set() {
    std::set<Index> members;
    const bool has_braces = takes("{");
    if (has_braces || !takes("∅")) {
      do {
        if (!has_braces || !sees("}")) members.insert(element(has_braces));
      } while ((has_braces || (sees_name(1) && !sees("=", 2))) && takes(", ;"));
    }
    if (has_braces) expect("}");
    if (set_ && *set_ != members)
      throw InputError("this is a second set; an example is on one set");
    set_ = members;
  }

  void set_or_its_letter() {
    if (sees_capital() && sees("=", 1)) {
      at_ += 2;
    } else if (sees_capital() && !(sees(",", 1) && is_short_name(text(2)) && !sees("=", 3))) {
      needs_set_ = ++at_ > 0;
      return;
    }
    listed_set();
  }

  // {(a, b)} ∪ I ⊆ A × A
  void whole_relation() {
    if (is_closed_ || (!pairs_.empty() && kind_ != ExampleOf::graph))
      throw InputError("this is a second list of pairs; give only one");
    do {
      if (kind_ == ExampleOf::relation && sees("I Id id Δ U")) {
        (sees("U") ? has_all_ : has_identity_) = true;
        needs_set_ = ++at_ > 0;
      } else if (!takes("∅")) {
        braced_entries();
      }
    } while (takes("∪ u U"));
    is_closed_ = true;
    within_square();
  }

  void within_square() {
    if (!takes("⊆")) return;
    set_or_its_letter();
    if (takes("× x")) return set_or_its_letter();
    if (takes("^")) expect("2");
  }

  void edge_in_braces() {
    expect("{");
    const Index a = element();
    add(a, takes(",") ? element() : a);
    expect("}");
  }

  void braced_entries() {
    expect("{");
    while (!takes("}")) {
      if (takes(", ;")) continue;
      if (kind_ == ExampleOf::graph && sees("{")) {
        edge_in_braces();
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
      if (sees("=", 1)) break;
      if (entry()) {
        has_entry = true;
      } else {
        lone = text();
        if (sees("R I U")) unexpected();
        element(false);
        if (!text().empty() && !sees(", ;")) unexpected();
      }
    } while (takes(","));
    if (lone.empty() && !has_entry) unexpected();
    if (kind_ == ExampleOf::poset && has_entry && !lone.empty()) lone_ = lone;
  }

  void add(Index a, Index b) {
    if (pairs_.emplace(a, b).second && is_closed_ && !(has_identity_ && a == b))
      throw InputError("a pair stands outside the list of pairs");
  }

  // A pair, a path, a chain or a line of a table, if one comes next.
  bool entry() {
    if (kind_ == ExampleOf::algebra) return table_entry();
    if (takes("(")) {
      const Index a = element();
      expect(",");
      add(a, element());
      expect(")");
      return true;
    }
    const std::string_view links = kind_ == ExampleOf::poset   ? "< ≺ ≤ > ≥"
                                   : kind_ == ExampleOf::graph ? "R - →"
                                                               : "R →";
    if (!sees_name() || !sees(links, 1)) return false;
    for (Index from = element(!sees("- R", 1) || names_.names().find(text())); sees(links);) {
      const std::string sign = tokens_[at_++].text;
      if (sign == "-") takes("-");
      const Index to = element((sign != "-" && sign != "R") || names_.names().find(text()));
      if (from != to || (sign != "≤" && sign != "≥"))
        sign == ">" || sign == "≥" ? add(to, from) : add(from, to);
      from = to;
    }
    return true;
  }

  // "a ∨ b = c", or "a ∨ b = b ∨ a = c"
  bool table_entry() {
    std::vector<std::tuple<std::string, Index, Index>> cells;
    while (sees_name() && sees("∨ ∧ v V ^", 1)) {
      const Index x = element();
      const std::string sign = sees("∧ ^") ? "∧" : "∨";
      ++at_;
      cells.emplace_back(sign, x, element());
      expect("=");
    }
    if (cells.empty()) return false;
    const Index value = element();
    for (const auto& cell : cells) {
      const auto& [sign, x, y] = cell;
      if (table_.emplace(cell, value).first->second != value)
        throw InputError(names_.names().name(x) + ' ' + sign + ' ' + names_.names().name(y) +
                         " is given two values");
    }
    return true;
  }

  ExampleOf kind_;
  std::vector<Token> tokens_;
  Index at_ = 0;
  NameCollector names_;
  std::optional<std::set<Index>> set_;
  std::string lone_;        // as c is in "a < b, c"
  bool needs_set_ = false;  // it is spoken of, and may not be listed
  std::set<Pair> pairs_;
  bool has_identity_ = false, has_all_ = false;
  bool is_closed_ = false;  // all pairs have been given, in braces
  std::map<std::tuple<std::string, Index, Index>, Index> table_;
};

}  // namespace

Grammar example_grammar(ExampleOf kind, const std::string& sample) {
  return text_grammar("the example, written " + sample,
                      [kind](const std::string& text) { ExampleReader(kind).read(text); });
}

Relation example_pairs(ExampleOf kind, const Entries& entries) {
  return ExampleReader(kind, entries).relation();
}

Algebra example_algebra(const Entries& entries) {
  const ExampleReader reader(ExampleOf::algebra, entries);
  return {reader.relation().elements(), reader.operation("∨"), reader.operation("∧")};
}

}  // namespace ordo::checker
