#include "ordo/draw/theme.hpp"

#include <array>

namespace ordo {

Ink accent(Index k) { return static_cast<Ink>(static_cast<Index>(Ink::first) + k % 6); }

bool is_accent(Ink ink) { return ink != Ink::plain && ink != Ink::faint; }

std::string colour_of(Ink ink, Theme theme) {
  // The accents for slides are Okabe and Ito's; those for print are Paul Tol's "medium contrast".
  constexpr std::array<std::array<const char*, 8>, 3> colours = {{
      {"#222222", "#bbbbbb", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"},
      {"#eeeeee", "#666b73", "#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#f0e442", "#d55e00"},
      {"#000000", "#aaaaaa", "#004488", "#994455", "#6699cc", "#eecc66", "#997700", "#ee99aa"},
  }};
  return colours.at(static_cast<Index>(theme)).at(static_cast<Index>(ink));
}

std::string paper_colour(Theme theme) { return theme == Theme::dark ? "#1b1e23" : "#ffffff"; }

double line_width(Ink ink, Theme theme) {
  if (is_accent(ink)) return 2.2;
  return theme == Theme::print ? 0.7 : 1;
}

}  // namespace ordo
