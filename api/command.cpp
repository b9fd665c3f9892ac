#include "api/command.hpp"

#include "engine/support/setting.hpp"

namespace ped {
namespace {

double time_limit(const Arguments& arguments) {
  const std::string text = arguments.text("time_limit", "inf");
  if (const auto seconds = parse_real(text); seconds && *seconds > 0) return *seconds;
  throw UsageError(
      spelled("--time-limit takes a positive number of seconds, not {}", in_quotes(text)));
}

}  // namespace

int Arguments::number(const std::string& option, Range allowed, int otherwise) const {
  if (!has(option)) return otherwise;
  const auto value = parse_natural<int>(text(option));
  if (value && allowed.contains(*value)) return *value;
  throw UsageError(fmt::format("{} takes a whole number from {} to {}, not {}", setting(option),
                               allowed.low, allowed.high, in_quotes(text(option))));
}

void Arguments::exclude(const std::string& option, const std::string& other) const {
  if (!has(option) || !has(other)) return;
  throw UsageError(from_shell() ? setting(option) + " cannot be combined with " + setting(other)
                                : option + " and " + other + " exclude each other");
}

Call::Call(Arguments arguments, const Sink& results)
    : Arguments(std::move(arguments)), sink(results), stop(sink.signal, time_limit(*this)) {}

Format Call::format() const {
  Format chosen = has("format") ? parse_format(text("format")) : sink.format;
  chosen.line_width = sink.format.line_width;
  for (const std::string& names : all("show")) {
    for (const std::string_view name : split(names, ',')) chosen.shown.emplace_back(trim(name));
  }
  return chosen;
}

std::string spell_options(std::string_view message) {
  std::string text;
  for (std::size_t start = 0; (start = message.find("--")) != std::string_view::npos;) {
    const std::size_t end = std::min(message.find_first_of(" ,;", start), message.size());
    const auto parts = split(message.substr(start + 2, end - start - 2), '=');
    const std::string name = replaced(parts[0], '-', '_');
    text.append(message.substr(0, start)) += setting(name, parts.size() > 1 ? parts[1] : "");
    message.remove_prefix(end);
  }
  return text.append(message);
}

void fill_table(TableWriter& table, const std::function<void()>& fill,
                const std::function<Row()>& partial_row) {
  try {
    try {
      fill();
    } catch (const std::bad_alloc&) {
      throw Stopped(out_of_memory);
    }
  } catch (const Error& error) {
    if (error.code() == ExitCode::stopped) table.add(partial_row());
    if (table.begun()) table.finish();
    throw;
  }
  table.finish();
}

}  // namespace ped
