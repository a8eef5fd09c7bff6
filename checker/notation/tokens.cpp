#include "checker/notation/tokens.hpp"

#include <map>
#include <optional>
#include <set>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

struct Sign {
  Token::Kind kind;
  std::string text;
};

const std::map<std::u32string, Sign, std::less<>>& signs() {
  static const auto table = [] {
    std::map<std::u32string, Sign, std::less<>> all;
    const auto add = [&](Token::Kind kind, const std::string& standard, const std::string& others) {
      for (const std::string& spelling : split(standard + ' ' + others, ' ')) {
        if (!spelling.empty()) all[code_points(spelling)] = {kind, standard};
      }
    };
    add(Token::open, "{", R"(\{ \lbrace ｛)");
    add(Token::close, "}", R"(\} \rbrace ｝)");
    add(Token::open, "(", R"(（ ⟨ 〈 \langle)");
    add(Token::close, ")", R"(） ⟩ 〉 \rangle)");
    add(Token::open, "[", "");
    add(Token::close, "]", "");
    add(Token::comma, ",", "， 、");
    add(Token::semicolon, ";", "；");
    add(Token::bar, "|", R"(∣ \mid \vert)");
    add(Token::arrow, "->",
        R"(=> –> —> −> → ⇒ ⟶ ⟹ ➔ ➝ ↦ \to \rightarrow \Rightarrow \longrightarrow \Longrightarrow )"
        "-\\> \\implies \\mapsto \uF0E0 \uF0AE \U0001F86A");  // the last three are Word's
    add(Token::less, "<", R"(≺ ⋖ ＜ ⊂ \subset \< \lt \prec \lessdot)");
    add(Token::less, "<=", R"(⊆ \subseteq ≤ ⩽ ≼ ⪯ \le \leq \leqslant \preceq)");
    add(Token::greater, ">", R"(≻ ⋗ ＞ ⊃ \supset \> \gt \succ \gtrdot)");
    add(Token::greater, ">=", R"(⊇ \supseteq ≥ ⩾ ≽ ⪰ \ge \geq \geqslant \succeq)");
    add(Token::quote, "\"", "“ ” „ « »");
    add(Token::quote, "'", "‘ ’ ‚ ′");
    add(Token::other, "∅", R"(⌀ \emptyset \varnothing \empty \O)");
    add(Token::other, "-", "– — − ‐ ‑");
    add(Token::other, "...", R"(… \dots \ldots \cdots)");
    add(Token::other, "•", "◦ ▪ ‣ · ● \uF0B7");
    add(Token::other, "∧", R"(/\ \land \wedge)");
    add(Token::other, "∨", R"(\/ \lor \vee)");
    add(Token::other, "⊥", R"(\bot \perp)");
    add(Token::other, "⊤", R"(\top)");
    char32_t greek = U'α';
    for (const std::string& letter :
         split("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron "
               "pi rho varsigma sigma tau upsilon phi chi psi omega",
               ' ')) {
      add(Token::word, utf8(std::u32string(1, greek++)), '\\' + letter);
    }
    for (const std::string escaped : {"&", "#", "%", "$", "_"})
      add(Token::other, escaped, '\\' + escaped);
    return all;
  }();
  return table;
}

bool is_decoration(std::u32string_view spelling) {
  static const std::set<std::u32string_view> decorations = {
      U"$",      U"`",       U"**",     U"*",       U"~",        U"&",      U"\\\\",   U"\\,",
      U"\\;",    U"\\:",     U"\\!",    U"\\ ",     U"\\(",      U"\\)",    U"\\[",    U"\\]",
      U"\\left", U"\\right", U"\\big",  U"\\Big",   U"\\bigl",   U"\\bigr", U"\\Bigl", U"\\Bigr",
      U"\\quad", U"\\qquad", U"\\item", U"\\hline", U"\\newline"};
  return decorations.contains(spelling);
}

bool is_font_command(std::u32string_view spelling) {
  return spelling.starts_with(U"\\text") || spelling.starts_with(U"\\math") ||
         spelling == U"\\mbox" || spelling == U"\\emph";
}

// A word may carry subscripts: m_1 and m_{12} are one word each.
Index end_of_word(std::u32string_view line, Index at) {
  const auto skip_letters = [&](Index i) {
    while (i < line.size() && is_word_character(line[i])) ++i;
    return i;
  };
  while (true) {
    at = skip_letters(at);
    const Index underscore = line.substr(at).starts_with(U"\\_") ? at + 1 : at;
    if (!line.substr(underscore).starts_with(U'_')) return at;
    const bool braced = line.substr(underscore).starts_with(U"_{");
    const Index start = underscore + (braced ? 2 : 1);
    const Index end = skip_letters(start);
    if (end == start || (braced && !line.substr(end).starts_with(U'}'))) return at;
    at = braced ? end + 1 : end;
  }
}

Index end_of_sign(std::u32string_view line, Index at) {
  const auto is_letter = [&](Index i) {
    return i < line.size() && line[i] < 0x80 && std::isalpha(static_cast<int>(line[i])) != 0;
  };
  if (line[at] == U'\\' && is_letter(at + 1)) {
    while (is_letter(++at)) continue;
    return at;
  }
  for (const std::size_t length : {std::size_t{3}, std::size_t{2}}) {
    const std::u32string_view spelling = line.substr(at, length);
    if (signs().contains(spelling) || is_decoration(spelling)) return at + spelling.size();
  }
  return at + 1;
}

Token word_token(std::u32string_view line, Index begin) {
  const Index end = end_of_word(line, begin);
  std::string text = compatibility_form(utf8(line.substr(begin, end - begin)));
  std::erase_if(text, [](char c) { return c == '_' || c == '{' || c == '}' || c == '\\'; });
  return {Token::word, text, begin, end};
}

Token sign_token(std::u32string_view line, Index begin) {
  const Index end = end_of_sign(line, begin);
  const std::u32string_view spelling = line.substr(begin, end - begin);
  const auto known = signs().find(spelling);
  if (known == signs().end()) return {Token::other, utf8(spelling), begin, end};
  return {known->second.kind, known->second.text, begin, end};
}

std::vector<Token> without_markup(const std::vector<Token>& tokens, std::u32string_view line) {
  std::vector<Token> kept;
  std::vector<bool> group_is_font;  // for each open "{": whether it is the one of a \text{...}
  bool after_font_command = false;
  for (const Token& token : tokens) {
    const std::u32string_view spelling = line.substr(token.begin, token.end - token.begin);
    bool drop = is_decoration(spelling) || is_font_command(spelling);
    if (spelling == U"{") {
      drop = after_font_command;
      group_is_font.push_back(drop);
    } else if (spelling == U"}" && !group_is_font.empty()) {
      drop = group_is_font.back();
      group_is_font.pop_back();
    }
    after_font_command = is_font_command(spelling);
    if (!drop) kept.push_back(token);
  }
  return kept;
}

}  // namespace

std::vector<Token> tokenize(const std::u32string& line, Markup markup) {
  std::vector<Token> tokens;
  for (Index at = 0; at < line.size();) {
    if (is_space(line[at])) {
      ++at;
    } else {
      tokens.push_back(is_word_character(line[at]) ? word_token(line, at) : sign_token(line, at));
      at = tokens.back().end;
    }
  }
  return markup == Markup::drop ? without_markup(tokens, line) : tokens;
}

}  // namespace ordo::checker
