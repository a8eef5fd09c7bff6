#pragma once

#include <map>
#include <memory>
#include <string>

#include "ordo/draw/geometry.hpp"

namespace ordo {

/// A graph inside Graphviz. It is built through the library's calls and never as DOT source, so
/// no label can be taken for markup. Graphviz has global state, so while a thread has a graph, any
/// other waits to make one.
class GraphvizGraph {
 public:
  using Settings = std::map<std::string, std::string>;

  explicit GraphvizGraph(const Settings& settings);
  ~GraphvizGraph();
  GraphvizGraph(const GraphvizGraph&) = delete;
  GraphvizGraph& operator=(const GraphvizGraph&) = delete;

  /// Nodes are numbered from 0 as they are added. The settings "label", "xlabel" and "tooltip"
  /// are plain text, and "line end" is l or r to set a label's lines flush left or right. Both
  /// functions are O(log n) and require known nodes.
  Index add_node(const Settings& settings);
  void add_edge(Index from, Index to, const Settings& settings);

  /// Runs a layout engine such as "dot", once. The time is that engine's.
  void lay_out(const std::string& engine);
  /// These two require that the graph is laid out. `format` is svg, png, pdf or dot.
  Point position(Index node) const;
  std::string render(const std::string& format) const;

 private:
  struct Handles;
  std::unique_ptr<Handles> handles_;
};

}  // namespace ordo
