// Boyer and Myrvold's test, from the Boost Graph Library, behind the cases that counting settles.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/property_map/function_property_map.hpp>

#include "engine/properties/measures.hpp"

namespace ped {
namespace {

/// The test has no hook, but asks for the index of a vertex at every step.
struct WatchedIndex {
  const StopToken* stop = nullptr;
  unsigned* steps = nullptr;

  std::size_t operator()(std::size_t v) const {
    stop->check_every_so_often(*steps);
    return v;
  }
};

bool embeds(const Graph& graph, const StopToken& stop) {
  unsigned steps = 0;
  const WatchedIndex index{&stop, &steps};
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> copy(graph.order);
  for (const Edge& edge : graph.edges) boost::add_edge(index(edge.u), edge.v, copy);
  constexpr int quick_order = 1000;  // searches test millions of these, and would feel the watch
  if (graph.order <= quick_order) return boost::boyer_myrvold_planarity_test(copy);
  namespace given = boost::boyer_myrvold_params;
  return boost::boyer_myrvold_planarity_test(
      given::graph = copy,
      given::vertex_index_map = boost::make_function_property_map<std::size_t>(index));
}

}  // namespace

bool is_planar(const Graph& graph, const StopToken& stop) {
  constexpr int cycles_of_k33 = 4;  // K5 has more
  if (cyclomatic_number(graph) < cycles_of_k33) return true;
  return graph.size() <= 3 * graph.order - 6 && embeds(graph, stop);
}

bool is_outerplanar(const Graph& graph, const StopToken& stop) {
  if (is_cactus(graph)) return true;
  if (graph.size() > 2 * graph.order - 3) return false;
  // A new vertex in the outer face can be joined to all the others.
  Graph cone = graph;
  const int apex = cone.add_vertex();
  for (int v = 0; v < apex; ++v) cone.add_edge(v, apex);
  return embeds(cone, stop);
}

}  // namespace ped
