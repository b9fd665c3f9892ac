#include "api/options.hpp"
#include "reports/tables/verdict_table.hpp"
#include "verifiers/paper.hpp"

namespace ped {
namespace {

ExitCode run_verify(const Call& call) {
  const Format format = call.format();
  Claims claims = call.operands.empty() ? paper_claims() : Claims{};
  for (const std::string& name : call.operands)
    claims.push_back(find_named(paper_claims(), name, "claim"));
  if (call.has("list")) {
    std::vector<Row> rows;
    for (const Claim& claim : claims)
      rows.push_back(
          {claim.name, to_string(claim.orders), std::to_string(claim.reach), claim.statement});
    write_table(call.out(), format,
                {{"claim", Cell::text},
                 {"orders", Cell::text},
                 {"reach", Cell::number},
                 {"statement", Cell::text}},
                rows);
    return ExitCode::complete;
  }
  const std::optional<Range> orders = chosen_orders(call);
  const Runtime runtime = make_runtime(call);
  TableWriter table(call.out(), format, verdict_columns());
  std::vector<Verdict> verdicts;
  for (const Claim& claim : claims) {
    call.sink.show_step(claim.name, verdicts.size(), claims.size());
    verdicts.push_back(run_claim(claim, orders, runtime));
    table.add(verdict_row(verdicts.back()));
    call.out().flush();
  }
  table.finish();
  return exit_code_for(verdicts);
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Check the claims of the paper",
          "[CLAIM...]",
          "names from --list; all by default",
          {0, unbounded},
          names_in(paper_claims()),
          Options{{"list", "", "name the claims and their orders instead"}} + orders_option() +
              threads_option(),
          "verify trees conjecture-connected --orders 3..40",
          run_verify};
}

}  // namespace ped
