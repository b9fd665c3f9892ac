#include "api/options.hpp"
#include "readers/line_reader.hpp"
#include "reports/tables/family_table.hpp"
#include "reports/tables/growth_table.hpp"
#include "reports/tables/verdict_table.hpp"
#include "verifiers/certificate/checker.hpp"
#include "verifiers/certificate/growth_checker.hpp"
#include "verifiers/proof/proof.hpp"

namespace ped {
namespace {

ExitCode check_certificate(const Call& call) {
  call.exclude("certificate", "orders");
  const Format format = call.format();
  const std::string path = call.text("certificate");
  std::string text;
  try {
    text = LineReader(path, call.stop).whole();
  } catch (const IoError& error) {
    throw UsageError(error.what());
  }
  std::optional<std::string> flaw;
  if (growth::is_certificate(text)) {
    const growth::Certificate claimed = growth::from_json(text, path);
    flaw = certificate::find_growth_flaw(claimed, call.stop);
    if (!flaw) write_growth(call.out(), format, claimed);
  } else {
    const certificate::Certificate claimed = certificate::from_json(text, path);
    flaw = find_flaw(claimed, call.stop);
    if (!flaw) write_statements(call.out(), format, claimed);
  }
  if (flaw) call.sink.note(printable(path) + " proves nothing: " + printable(*flaw));
  return flaw ? ExitCode::claim_fails : ExitCode::complete;
}

ExitCode run_prove(const Call& call) {
  try {
    if (call.has("certificate")) return check_certificate(call);
  } catch (const Stopped&) {  // what the file claims is not printed until it is confirmed
    write_table(call.out(), call.format(),
                {{"certificate", Cell::user_text}, {"status", Cell::text}},
                {{call.text("certificate"), "partial"}});
    throw;
  }
  std::vector<Column> columns = verdict_columns();
  columns.insert(columns.end() - 1, {"basis", Cell::text});
  TableWriter table = call.table(columns);
  const std::optional<Range> orders = chosen_orders(call);
  const Runtime runtime = make_runtime(call);
  const std::vector<ProofStep> steps = proof_steps();
  std::vector<Verdict> verdicts;
  for (const ProofStep& step : steps) {
    call.sink.show_step(step.claim.name, verdicts.size(), steps.size());
    verdicts.push_back(run_step(step, orders, runtime));
    Row row = verdict_row(verdicts.back());
    row.emplace(row.end() - 1, to_string(step.basis));
    table.add(row);
  }
  table.finish();
  call.hint(std::string(proof_standing) + ". docs/proofs/conjectures.md has it in prose");
  return exit_code_for(verdicts);
}

}  // namespace

Command prove_command() {
  return {
      "prove",
      "Run the finite checks behind the proof of both conjectures",
      "",
      "",
      {0, 0},
      {},
      Options{{"certificate", "FILE", "check a certificate from `families` or `growth` instead"}} +
          orders_option() + threads_option(),
      "prove",
      run_prove};
}

}  // namespace ped
