#include "checker/proofs/words.hpp"

#include <algorithm>

#include "checker/notation/lexicon.hpp"
#include "ordo/io/text.hpp"

namespace ordo::logic {
namespace {

struct Respelling {
  std::u32string typed, standard;
};

// Signs that the notation of answers lacks, or takes for something else. The longest come first.
const std::vector<Respelling>& respellings() {
  static const auto table = [] {
    std::vector<Respelling> all;
    const auto add = [&](const std::u32string& standard, const std::string& others) {
      for (const std::string& typed : split(others, ' '))
        all.push_back({code_points(typed), standard});
    };
    add(U"∨", R"(\/ \vee \lor ⋁)");
    add(U"∧", R"(/\ \wedge \land ⋀)");
    add(U"≤", R"(<= ⩽ \le \leq \leqslant)");
    add(U"≥", R"(>= ⩾ \ge \geq \geqslant)");
    add(U"≠", R"(!= /= \ne \neq)");
    add(U"⇒", R"(=> ==> ⟹ \Rightarrow \Longrightarrow \implies)");
    add(U"⇐", R"(<== ⟸ \Leftarrow \impliedby)");
    add(U"⇔", R"(<=> <-> <==> ↔ ⟺ \iff \Leftrightarrow \leftrightarrow \Longleftrightarrow)");
    add(U"→", R"(-> --> ⟶ \to \rightarrow)");
    add(U"⊆", R"(⊂ \subseteq \subset)");
    add(U"⊇", R"(⊃ \supseteq \supset)");
    add(U"≺", R"(⋖ \prec \lessdot)");
    add(U"∪", R"(\cup ⋃)");
    add(U"∩", R"(\cap ⋂)");
    add(U"∖", R"(\setminus \backslash)");
    add(U"∈", R"(\in ∊)");
    add(U"∉", R"(\notin \not\in)");
    add(U"·", R"(\cdot ⋅ ∙ • *)");
    add(U"∘", R"(\circ)");
    add(U"×", R"(\times)");
    add(U"∀", R"(\forall)");
    add(U"∃", R"(\exists)");
    add(U"¬", R"(\neg \lnot)");
    add(U"⊨", R"(|= \models \vDash)");
    add(U"⊢", R"(|- \vdash)");
    add(U"∝", R"(\propto)");
    add(U"∅", "Ø ⌀");
    add(U" and ", R"(& && \&)");
    add(U"''", R"(″ " ”)");
    add(U"'''", "‴");
    add(U"'", R"(\prime ^\prime ^{\prime})");
    add(U"^-1", "⁻¹ ^{-1} ^(-1)");
    add(U"^c", "ᶜ ^{c}");
    add(U"^d", "ᵈ ^{d}");
    add(U"^T", "ᵀ ^{T}");
    add(U"^+", "⁺ ^{+}");
    add(U"^2", "² ^{2}");
    add(U"^3", "³ ^{3}");
    add(U"", R"(** \\)");
    all.push_back({U"\\ ", U"∖"});
    for (char32_t letter = U'A'; letter <= U'Z'; ++letter)
      all.push_back({{U'\\', letter}, {U'∖', letter}});
    std::ranges::stable_sort(all, std::greater{},
                             [](const Respelling& r) { return r.typed.size(); });
    return all;
  }();
  return table;
}

const Respelling* respelling_at(std::u32string_view rest) {
  const auto fits = [&](const Respelling& r) {
    if (!rest.starts_with(r.typed)) return false;
    const auto is_letter = [](char32_t c) {
      return c < 0x80 && std::isalpha(static_cast<int>(c)) != 0;
    };
    // \le is not the start of \left.
    return !is_letter(r.typed.back()) || rest.size() == r.typed.size() ||
           !is_letter(rest[r.typed.size()]);
  };
  const auto found = std::ranges::find_if(respellings(), fits);
  return found == respellings().end() ? nullptr : &*found;
}

}  // namespace

Words words_of(const std::string& line) {
  const std::u32string typed = code_points(line);
  std::u32string standard;
  std::vector<Index> column;
  for (Index at = 0; at < typed.size();) {
    const Respelling* const sign = respelling_at(std::u32string_view(typed).substr(at));
    // A space after it, so that the c of Rᶜ does not run into a letter that follows.
    standard += sign != nullptr ? sign->standard + U' ' : typed.substr(at, 1);
    column.resize(standard.size(), at + 1);
    at += sign != nullptr ? sign->typed.size() : 1;
  }
  Words words;
  for (const checker::Token& token : checker::tokenize(standard, checker::Markup::drop)) {
    const char32_t first = standard[token.begin];
    const bool is_respelt =
        std::u32string_view(U"≤≥⇒→⊆⊇≺·").find(first) != std::u32string_view::npos;
    words.push_back({is_respelt ? utf8({&first, 1}) : checker::with_latin_look_alikes(token.text),
                     column[token.begin]});
  }
  return words;
}

std::string text_of(const Words& words) {
  std::vector<std::string> texts;
  for (const Word& word : words) texts.push_back(word.text);
  return joined(texts, " ");
}

}  // namespace ordo::logic
