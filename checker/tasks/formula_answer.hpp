#pragma once

#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

/// The task whose answer is one formula, which `judge` gets without label or markup, and with its
/// abbreviations, such as "P = F ∪ M", written out. Of a chain "x = y" it judges the end. Each
/// line is judged, is reported as not graded, or makes the answer unreadable.
/// `reserved` has the letters that mean something already, and signs such as "^T".
/// Calls the judge once for each formula in the answer, of which there may be 40.
Task one_formula_task(std::function<Judgement(const NumberedLine&)> judge,
                      std::vector<std::string> reserved, std::string solution, std::string guide);

}  // namespace ordo::checker
