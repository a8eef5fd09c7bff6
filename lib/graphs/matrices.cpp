#include "ordo/graphs/matrices.hpp"

namespace ordo {

Matrix adjacency_matrix(const Relation& arcs) {
  Matrix matrix(arcs.source().size(), std::vector<int>(arcs.target().size()));
  for (const auto& [a, b] : arcs.pairs()) matrix[a][b] = 1;
  return matrix;
}

Matrix incidence_matrix(const Relation& arcs) {
  const std::vector<Pair> columns = arcs.pairs();
  Matrix matrix(arcs.elements().size(), std::vector<int>(columns.size()));
  for (const Index j : indices(columns.size())) {
    --matrix[columns[j].first][j];
    ++matrix[columns[j].second][j];
  }
  return matrix;
}

Matrix incidence_matrix(const Graph& graph) {
  const std::vector<Pair> columns = graph.edges();
  Matrix matrix(graph.vertices().size(), std::vector<int>(columns.size()));
  for (const Index j : indices(columns.size()))
    matrix[columns[j].first][j] = matrix[columns[j].second][j] = 1;
  return matrix;
}

std::string to_string(const Matrix& matrix) {
  std::vector<std::string> lines;
  for (const std::vector<int>& row : matrix) {
    std::string& line = lines.emplace_back();
    for (const int entry : row) line += (entry < 0 ? " " : "  ") + std::to_string(entry);
  }
  return joined(lines, "\n");
}

}  // namespace ordo
