#include "verifiers/claim.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "engine/graph/canonical.hpp"
#include "engine/graph/names.hpp"
#include "generators/geng/each_graph.hpp"
#include "verifiers/erratum.hpp"

namespace ped {

std::string_view to_string(Status status) {
  constexpr std::array names = {"holds", "erratum", "fails", "partial", "argued"};
  return names.at(static_cast<std::size_t>(status));
}

void Evidence::expect_equal(const Count& found, const Count& claimed, const Graph& graph,
                            std::string_view what) {
  expect(found == claimed, graph,
         [&] { return fmt::format("{} is {}, not {}", what, found.get_str(), claimed.get_str()); });
}

void Evidence::refute(const Graph& graph, const std::string& reason) {
  throw Refuted{fmt::format("counterexample {}: {}", witness(graph), reason)};
}

void Evidence::for_each(const Filter& filter,
                        const std::function<void(const Graph&)>& check) const {
  for_each_graph(filter, orders_, stop(), check);
}

void Evidence::erratum(const std::string& counterexample, std::string_view correction) {
  erratum_ = true;
  remark(fmt::format("{}{}", counterexample_lead, counterexample));
  remark(fmt::format("{}{}", correction_lead, correction));
}

Verdict Evidence::verdict(const std::string& claim) const {
  return {claim, erratum_ ? Status::erratum : Status::holds,
          orders_.empty() ? "" : to_string(orders_), checked_, join(remarks_, "; ")};
}

std::string Evidence::witness(const Graph& graph) {
  const std::string name = name_of(graph);
  return canonical_graph6(graph) + (name.empty() ? "" : " (" + name + ")");
}

Verdict run_claim(const Claim& claim, std::optional<Range> orders, const Runtime& runtime) {
  const Range wanted = orders.value_or(claim.orders);
  Evidence evidence(wanted.intersect({claim.orders.low, claim.reach}), runtime);
  evidence.remark(claim.statement);
  const auto verdict_with = [&](Status status, std::string detail) {
    evidence.remark(std::move(detail));
    Verdict verdict = evidence.verdict(claim.name);
    verdict.status = status;
    return verdict;
  };
  try {
    runtime.stop.check();
    if (!evidence.orders().empty()) claim.check(evidence);
  } catch (const Evidence::Refuted& refuted) {
    return verdict_with(Status::fails, refuted.detail);
  } catch (const Stopped& stopped) {
    return verdict_with(Status::partial, std::string("not finished: ") + stopped.what());
  }
  if (wanted.high > claim.reach && !claim.ends_at_reach) {
    return verdict_with(Status::partial, fmt::format("this check reaches only n={}", claim.reach));
  }
  Verdict verdict = evidence.verdict(claim.name);
  return verdict.checked > 0 ? verdict
                             : verdict_with(Status::partial, "no case lies in these orders");
}

ExitCode exit_code_for(std::span<const Verdict> verdicts) {
  const auto any = [&](Status status) {
    return std::any_of(verdicts.begin(), verdicts.end(),
                       [&](const Verdict& v) { return v.status == status; });
  };
  if (any(Status::fails)) return ExitCode::claim_fails;
  return any(Status::partial) ? ExitCode::stopped : ExitCode::complete;
}

}  // namespace ped
