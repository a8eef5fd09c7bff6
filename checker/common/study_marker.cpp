#include "checker/common/study_marker.hpp"

#include "checker/notation/toml_section.hpp"

namespace ordo::checker {

std::string read_study_marker(const Document& marker) {
  const TomlSection keys = TomlSection::parse(marker);
  keys.require_format(study_format, "this file");
  return keys.text("seed");
}

}  // namespace ordo::checker
