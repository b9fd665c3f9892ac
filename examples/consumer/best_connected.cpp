// Prints the three best connected graphs on 16 vertices.
#include <iostream>

#include <pedsearch/pedsearch.hpp>

int main() {
  pedsearch::SweepOptions options;
  options.graph_class = "connected";
  options.orders = "16";
  options.top = 3;
  const pedsearch::SweepResult result = pedsearch::sweep(options);
  for (const pedsearch::SweepRow& row : result.rows)
    std::cout << row.count << ' ' << row.name << '\n';
  return result.complete ? 0 : 3;
}
