#include <algorithm>

#include <fmt/format.h>

#include "checker/classroom/handout.hpp"
#include "checker/common/figures.hpp"
#include "checker/common/passages.hpp"
#include "ordo/io/text.hpp"
#include "ordo/io/write.hpp"

namespace ordo::checker {
namespace {

// It needs only the packages of a basic TeX Live. pdfLaTeX stops at a letter that it has no font
// for, so there \letter prints the code of such a letter instead.
constexpr std::string_view latex_preamble = R"(\documentclass[11pt,a4paper]{article}
\usepackage{amssymb,graphicx,iftex}
\usepackage[margin=2cm]{geometry}
\ifPDFTeX
  \IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
  \newcommand\letter[2]{\ifcsname u8:\detokenize{#1}\endcsname #1\else{[U+#2]}\fi}
\else
  \usepackage{fontspec}
  \setmainfont{DejaVu Serif}[Scale=0.9]
  \setmonofont{DejaVu Sans Mono}[Scale=0.9]
  \newcommand\letter[2]{#1}
\fi
\newsavebox\fitted
\newcommand\fit[1]{\sbox\fitted{#1}%
  \ifdim\wd\fitted>\linewidth\resizebox{\linewidth}{!}{\usebox\fitted}\else\usebox\fitted\fi}
\setlength\parindent{0pt}
\setlength\parskip{1ex}
\raggedright
\begin{document}
)";

const std::map<char32_t, std::string>& latex_signs() {
  static const std::map<char32_t, std::string> signs = {
      {U'∨', "\\vee"},
      {U'∧', "\\wedge"},
      {U'⋁', "\\bigvee"},
      {U'⋀', "\\bigwedge"},
      {U'∪', "\\cup"},
      {U'∩', "\\cap"},
      {U'⋃', "\\bigcup"},
      {U'⋂', "\\bigcap"},
      {U'⊆', "\\subseteq"},
      {U'⊇', "\\supseteq"},
      {U'⊂', "\\subset"},
      {U'⊃', "\\supset"},
      {U'∈', "\\in"},
      {U'∉', "\\notin"},
      {U'∀', "\\forall"},
      {U'∃', "\\exists"},
      {U'¬', "\\neg"},
      {U'∘', "\\circ"},
      {U'·', "\\cdot"},
      {U'∖', "\\setminus"},
      {U'⇒', "\\Rightarrow"},
      {U'⇔', "\\Leftrightarrow"},
      {U'↔', "\\leftrightarrow"},
      {U'↑', "\\uparrow"},
      {U'↓', "\\downarrow"},
      {U'≺', "\\prec"},
      {U'∥', "\\parallel"},
      {U'⊤', "\\top"},
      {U'⊥', "\\bot"},
      {U'−', "-"},
      {U'√', "\\surd"},
      {U'≰', "\\nleq"},
      {U'⊈', "\\nsubseteq"},
      {U'≅', "\\cong"},
      {U'∞', "\\infty"},
      {U'′', "{}'"},
      {U'″', "{}''"},
      {U'‴', "{}'''"},
      {U'⁻', "{}^-"},
      {U'⁺', "{}^+"},
      {U'⁰', "{}^0"},
      {U'¹', "{}^1"},
      {U'²', "{}^2"},
      {U'³', "{}^3"},
      {U'ⁿ', "{}^n"},
      {U'ᵏ', "{}^k"},
      {U'ᶜ', "{}^c"},
      {U'ᵈ', "{}^d"},
      {U'ᵐ', "{}^m"},
      {U'ₙ', "{}_n"},
      {U'ᵢ', "{}_i"},
      {U'∝', "\\propto"},
      {U'⊨', "\\models"},
      {U'α', "\\alpha"},
      {U'β', "\\beta"},
      {U'γ', "\\gamma"},
      {U'μ', "\\mu"},
      {U'φ', "\\varphi"},
      {U'ψ', "\\psi"},
      {U'Θ', "\\Theta"},
      {U'Ω', "\\Omega"},
  };
  return signs;
}

std::string latex_text(const std::string& text) {
  std::string latex;
  for (const char32_t c : code_points(printable(text))) {
    const std::string letter = utf8({&c, 1});
    const std::string escaped = escaped_for_latex(letter);
    if (latex_signs().contains(c)) {
      latex += '$' + latex_signs().at(c) + '$';
    } else if (U'₀' <= c && c <= U'₉') {
      latex += fmt::format("${{}}_{}$", static_cast<unsigned>(c - U'₀'));
    } else if (c >= 0x80 && escaped == letter) {
      latex += fmt::format("\\letter{{{}}}{{{:04X}}}", letter, static_cast<unsigned>(c));
    } else {
      latex += c == U'-' && latex.ends_with('-') ? "{}-" : escaped;  // or they become a dash
    }
  }
  return latex;
}

std::string latex_table(const std::vector<std::vector<std::string>>& rows) {
  std::size_t columns = 1;
  std::string body;
  for (std::vector<std::string> cells : rows) {
    columns = std::max(columns, cells.size());
    std::ranges::transform(cells, cells.begin(), latex_text);
    body += joined(cells, " & ") + " \\\\ \\hline\n";
  }
  return fmt::format("\\fit{{\\begin{{tabular}}{{|*{{{}}}{{c|}}}}\\hline\n{}\\end{{tabular}}}}\n\n",
                     columns, body);
}

// TeX would run spaces together, and so undo the alignment.
std::string with_spaces_kept(const std::string& latex) {
  std::string kept = "\\mbox{}";
  for (const char c : latex) kept += c == ' ' ? std::string("\\ ") : std::string(1, c);
  return kept;
}

std::string latex_passages(const std::string& text) {
  std::string latex;
  for (const Passage& passage : passages_of(text)) {
    if (passage.kind == Passage::table) {
      latex += latex_table(passage.cells());
      continue;
    }
    const bool is_aligned = passage.kind == Passage::aligned;
    std::vector<std::string> lines;
    for (const std::string& line : passage.lines)
      lines.push_back(is_aligned ? with_spaces_kept(latex_text(line)) : latex_text(line));
    latex += fmt::format("{{{}{}\\par}}\n\n", is_aligned ? "\\ttfamily\\footnotesize" : "",
                         joined(lines, "\\\\\n"));
  }
  return latex;
}

}  // namespace

std::map<std::string, std::string> latex_files(const Handout& handout) {
  std::map<std::string, std::string> files;
  std::string latex =
      fmt::format("{}\\section*{{{}}}\n{}\n\n{}", latex_preamble, latex_text(tidied(handout.title)),
                  latex_text(handout.addressee), latex_passages(handout.instructions));
  for (const Handout::Item& item : handout.items) {
    latex += fmt::format("\\filbreak\\subsection*{{{} \\textmd{{({})}}}}\n{}", latex_text(item.id),
                         item.points, latex_passages(item.text));
    if (const auto pdf = item.figure ? figure_of({*item.figure}, "pdf") : std::nullopt) {
      const std::string name = fmt::format("figure-{}.pdf", files.size() + 1);
      files[name] = *pdf;
      latex += "\\fit{\\includegraphics[scale=0.8]{" + name + "}}\n\n";
    }
    latex += "{\\small\n" + latex_passages(item.guide) + "}\n";
  }
  files["handout.tex"] = latex + "\\end{document}\n";
  return files;
}

}  // namespace ordo::checker
