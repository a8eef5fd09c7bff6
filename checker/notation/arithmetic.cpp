#include "checker/notation/arithmetic.hpp"

#include <algorithm>
#include <map>

#include "checker/notation/lexicon.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// The text with x² as x^(2), which the tokenizer would take for one word.
std::u32string with_plain_powers(const std::string& text) {
  constexpr std::u32string_view raised = U"⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵐᵏ", plain = U"0123456789nmk";
  std::u32string result;
  bool is_raised = false;
  for (const char32_t c : code_points(text) + U' ') {
    const std::size_t at = raised.find(c);
    if (is_raised != (at != std::u32string_view::npos)) result += is_raised ? U")" : U"^(";
    is_raised = at != std::u32string_view::npos;
    result += is_raised ? plain[at] : c == U'*' ? U'·' : c == U'₂' ? U' ' : c;
  }
  return result;
}

class ArithmeticParser {
 public:
  ArithmeticParser(const std::string& text, const std::vector<std::string>& variables)
      : variables_(variables) {
    for (const Token& token : tokenize(with_plain_powers(text), Markup::drop)) add_words(token);
    if (words_.size() > 200) throw InputError("the formula is too long");
  }

  Arithmetic whole() {
    Arithmetic result = sum();
    if (at_ < words_.size()) throw InputError(excerpt(words_[at_]) + " is not expected here");
    return result;
  }

 private:
  // "2nlogn" is four words.
  void add_words(const Token& token) {
    std::string text = with_latin_look_alikes(
        token.text.substr(token.text.size() > 1 && token.text[0] == '\\' ? 1 : 0));
    if (token.kind == Token::bar) return;
    if (token.kind != Token::word) return words_.push_back(text);
    std::vector<std::string> known = split("binom choose sqrt log2 log max min ln lg", ' ');
    known.insert(known.end(), variables_.begin(), variables_.end());
    while (!text.empty()) {
      const auto word =
          std::ranges::find_if(known, [&](const std::string& w) { return text.starts_with(w); });
      // What is no run of variables stays whole, so that a message can quote it.
      const bool is_foreign =
          static_cast<unsigned char>(text[0]) >= 0x80 ||
          (text.size() > 2 && std::islower(static_cast<unsigned char>(text[0])) != 0);
      if (word == known.end() && is_foreign) return words_.push_back(text);
      const std::size_t length =
          word != known.end() ? word->size()
                              : std::max<std::size_t>(
                                    1, std::min(text.size(), text.find_first_not_of("0123456789")));
      words_.push_back(text.substr(0, length));
      text.erase(0, length);
    }
  }

  bool sees(std::initializer_list<std::string_view> words) const {
    return at_ < words_.size() && std::ranges::count(words, words_[at_]) > 0;
  }
  bool takes(std::initializer_list<std::string_view> words) { return sees(words) && ++at_ > 0; }

  Arithmetic sum() {
    Arithmetic result = product();
    while (sees({"+", "-"})) {
      const auto kind = words_[at_++] == "+" ? Arithmetic::sum : Arithmetic::difference;
      result = {kind, {result, product()}};
    }
    return result;
  }

  bool sees_factor() const {
    return at_ < words_.size() &&
           !sees({"+", "-", ")", "}", "]", ",", "/", "choose", "•", "cdot", "×", "times"});
  }

  // What stands side by side binds first, so n!/k!(n-k)! divides by both.
  Arithmetic product() {
    Arithmetic result = factors();
    while (sees({"/", "•", "cdot", "×", "times", "choose"})) {
      const std::string sign = words_[at_++];
      const Arithmetic next = factors();
      if (sign == "/" || sign == "choose") {
        result = {Arithmetic::product,
                  {{sign == "/" ? Arithmetic::quotient : Arithmetic::binomial, {result, next}}}};
      } else {
        result.parts.insert(result.parts.end(), next.parts.begin(), next.parts.end());
      }
    }
    return result;
  }

  Arithmetic factors() {
    Arithmetic result{Arithmetic::product, {power()}};
    while (sees_factor()) result.parts.push_back(power());
    return result;
  }

  Arithmetic power() {
    Arithmetic base = atom();
    while (takes({"!"})) base = {Arithmetic::factorial, {base}};
    return takes({"^"}) ? Arithmetic{Arithmetic::power, {base, power()}} : base;
  }

  std::vector<Arithmetic> bracketed_list() {
    if (!takes({"(", "{", "["}))
      throw InputError("a bracket is expected after " + excerpt(words_[at_ - 1]));
    std::vector<Arithmetic> list = {sum()};
    while (takes({",", ";"})) list.push_back(sum());
    if (!takes({")", "}", "]"})) throw InputError("a bracket is never closed");
    return list;
  }

  Arithmetic of_two(Arithmetic::Kind kind) {
    std::vector<Arithmetic> parts = bracketed_list();
    if (parts.size() == 1) parts.push_back(bracketed_list().front());  // \frac{a}{b}
    if (parts.size() != 2) throw InputError("two operands are expected");
    return {kind, parts};
  }

  Arithmetic logarithm() {
    if (takes({"_"})) atom();  // the base changes only a constant factor
    if (!takes({"^"})) return {Arithmetic::logarithm, {sees({"(", "{"}) ? atom() : power()}};
    const Arithmetic exponent = atom();
    return {Arithmetic::power, {logarithm(), exponent}};
  }

  Arithmetic atom() {
    if (at_ == words_.size()) throw InputError("the formula ends too soon");
    if (sees({"(", "{", "["})) {
      const std::vector<Arithmetic> list = bracketed_list();
      if (list.size() > 1) throw InputError("a comma is not expected here");
      return {Arithmetic::sum, list};  // so that the factors inside stay together
    }
    const std::string word = words_[at_++];
    static const std::map<std::string, Arithmetic::Kind> binary = {
        {"C", Arithmetic::binomial},     {"binom", Arithmetic::binomial},
        {"P", Arithmetic::arrangements}, {"A", Arithmetic::arrangements},
        {"frac", Arithmetic::quotient},  {"dfrac", Arithmetic::quotient},
        {"min", Arithmetic::minimum},    {"max", Arithmetic::maximum}};
    const auto variable = std::ranges::find(variables_, word);
    if (variable != variables_.end())
      return {Arithmetic::variable, {}, static_cast<Index>(variable - variables_.begin())};
    if (const auto number = whole_number(word)) return {Arithmetic::number, {}, *number};
    if (word == "...") return {Arithmetic::dots};
    if (word == "log" || word == "log2" || word == "lg" || word == "ln") return logarithm();
    if (word == "sqrt" || word == "√") return {Arithmetic::root, {atom()}};
    if (binary.contains(word)) return of_two(binary.at(word));
    if (word == "•") throw InputError("a sign for times needs a factor on each side");
    throw InputError(excerpt(word) + " has no meaning here" +
                     (variables_.empty() ? "" : "; write it in terms of " + in_words(variables_)));
  }

  const std::vector<std::string>& variables_;
  std::vector<std::string> words_;
  Index at_ = 0;
};

}  // namespace

Arithmetic parse_arithmetic(const std::string& text, const std::vector<std::string>& variables) {
  return ArithmeticParser(text, variables).whole();
}

Comparison parse_comparison(const std::string& text, const std::vector<std::string>& variables) {
  const std::size_t sign = text.find('<');
  if (sign == std::string::npos) throw InputError("a condition is written a < b or a <= b");
  const bool is_strict = text.compare(sign, 2, "<=") != 0;
  return {parse_arithmetic(text.substr(0, sign), variables),
          parse_arithmetic(text.substr(sign + (is_strict ? 1 : 2)), variables), is_strict};
}

}  // namespace ordo::checker
