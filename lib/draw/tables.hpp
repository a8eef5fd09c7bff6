#pragma once

#include "ordo/draw/scene.hpp"
#include "ordo/fca/concept.hpp"

// Each function is linear in the table.

namespace ordo {

struct TableCell {
  std::string text;
  Ink ink = Ink::faint;  ///< an accent tints the cell
};

/// Cells that are as large as their rows and columns need, the first at the origin's lower right.
/// The nodes are the cells, row by row. Requires rows of one length.
Scene grid_scene(const std::vector<std::vector<TableCell>>& rows);

/// A cross table. Each pair, which need not be a concept, has its rectangle tinted.
Scene cross_table_scene(const Context& context, const std::vector<Concept>& marked = {});

/// The matrix of a relation, in ones and zeros.
Scene matrix_scene(const Relation& relation);

}  // namespace ordo
