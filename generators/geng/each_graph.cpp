#include "generators/geng/each_graph.hpp"

#include "generators/geng/geng.hpp"

namespace ped {
namespace {

class Forwarder final : public GengVisitor {
 public:
  Forwarder(const StopToken& stop, const std::function<void(const Graph&)>& visit)
      : stop_(stop), visit_(visit) {}

  bool try_child(int /*level*/, std::int64_t /*choice*/) override { return true; }
  bool extend(GengGraph /*node*/) override { return true; }
  void tick() override { stop_.check(); }
  void visit(GengGraph graph) override {
    stop_.check();
    visit_(graph.to_bit_graph().to_graph());
  }

 private:
  const StopToken& stop_;
  const std::function<void(const Graph&)>& visit_;
};

}  // namespace

void for_each_graph(const Filter& filter, Range orders, const StopToken& stop,
                    const std::function<void(const Graph&)>& visit) {
  Forwarder forwarder(stop, visit);
  for (int order = orders.low; order <= orders.high; ++order) {
    const Filter full = filter.at_order(order);
    if (!full.contradictory()) run_geng(full, order, forwarder);
  }
}

}  // namespace ped
