#include <algorithm>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "cli/console.hpp"
#include "cli/manual.hpp"
#include "cli/process.hpp"
#include "engine/graph/canonical.hpp"
#include "engine/support/setting.hpp"
#include "engine/support/suggestion.hpp"
#include "engine/support/text.hpp"
#include "engine/support/version.hpp"

namespace ped {
namespace {

constexpr const char* operands_key = "ARGUMENTS";

std::string as_flag(std::string_view name, std::string_view value) {
  const std::string flag = "--" + replaced(name, '_', '-');
  return value.empty() ? flag : fmt::format("{} {}", flag, value);
}

void declare(CLI::App& app, const Command& command) {
  CLI::App& parser = *app.add_subcommand(command.name, command.summary);
  parser.allow_extras();  // collect() refuses them, with a suggestion
  parser.footer("Example:\n  pedsearch " + command.example);
  if (!command.operands.empty()) {
    parser.add_option(operands_key, command.operands_help)
        ->expected(0, -1)
        ->allow_extra_args()
        ->option_text(command.operands);
  }
  for (const Option& option : command.options) {
    if (option.value.empty()) {
      parser.add_flag(setting(option.name))->description(option.help)->disable_flag_override();
    } else {
      parser.add_option(setting(option.name))
          ->description(full_help(option))
          ->option_text(option.value)
          ->multi_option_policy(option.repeatable ? CLI::MultiOptionPolicy::TakeAll
                                                  : CLI::MultiOptionPolicy::Throw);
    }
  }
}

using Words = std::vector<std::string>;

/// CLI11 gives a meaning to words such as `[a]`, `{}` and `++`. So it gets the operands and values
/// behind a character that no argument can hold.
constexpr char shield = '\0';

Words shielded(Words words) {
  if (words.size() < 2 || words[1].starts_with('-')) return words;
  for (auto word = words.begin() + 2; word != words.end(); ++word) {
    if (!word->starts_with('-')) word->insert(word->begin(), shield);
  }
  return words;
}

Words unshielded(Words words) {
  for (std::string& word : words) std::erase(word, shield);
  return words;
}

/// `literal` are the words after `--`, which are operands whatever they look like.
Arguments collect(const CLI::App& parser, const Command& command, const Words& literal) {
  if (const Words unknown = unshielded(parser.remaining()); !unknown.empty()) {
    const std::string& word = unknown.front();
    if (!word.starts_with('-'))
      throw UsageError(fmt::format("{} takes no {}", command.name, in_quotes(word)));
    const std::string name = word.substr(0, word.find('='));
    const std::string hint = suggestion(name, flags_of(command));
    throw UsageError(fmt::format("{} has no option {}; {}{}--help lists the options", command.name,
                                 in_quotes(name), hint, hint.empty() ? "" : " "));
  }
  Arguments arguments;
  if (!command.operands.empty())
    arguments.operands = unshielded(parser.get_option(operands_key)->results());
  arguments.operands.insert(arguments.operands.end(), literal.begin(), literal.end());
  if (!command.operand_count.contains(std::ssize(arguments.operands))) {
    throw UsageError(
        fmt::format("usage: pedsearch {} {} [OPTIONS]", command.name, command.operands));
  }
  for (const Option& option : command.options) {
    const auto& values = parser.get_option(setting(option.name))->results();
    if (values.size() > 1 && !option.value.empty() && !option.repeatable)
      throw UsageError(setting(option.name) + " is given twice");
    if (!values.empty()) arguments.options[option.name] = unshielded(values);
  }
  return arguments;
}

void require_command(const std::string& name) {
  try {
    find_named(commands(), name, "command");
  } catch (const UsageError& error) {
    const std::string hint = name == "help" || name == "version"
                                 ? "did you mean --" + name + "?"
                                 : suggestion(name, names_in(commands()));
    throw UsageError(error.what() + (hint.empty() ? "" : "; " + hint));
  }
}

ExitCode dispatch(const Words& words, Console& console) {
  CLI::App app(fmt::format("pedsearch: {}", program_summary), "pedsearch");
  app.set_version_flag("--version",
                       fmt::format("pedsearch {} (nauty {})", program_version, nauty_version()));
  app.footer("Example:\n  pedsearch sweep connected 3..10");
  app.require_subcommand(0, 1);
  const CLI::Option* man =
      app.add_flag("--man-page")->description("Print the manual page and exit");
  const CLI::Option* completion =
      app.add_flag("--bash-completion")->description("Print the completion script and exit");
  for (const Command& command : commands()) declare(app, command);
  if (words.size() > 1 && !words[1].starts_with('-')) require_command(words[1]);
  // At `--`, CLI11 would leave the command rather than its options.
  const auto dashes = std::find(words.begin() + 1, words.end(), "--");
  try {
    const Words parsed = shielded(Words(words.begin(), dashes));
    app.parse(Words(parsed.rbegin(), parsed.rend() - 1));
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    console.out() << text.str();
    return ExitCode::complete;
  } catch (const CLI::ParseError& error) {
    throw UsageError(printable(error.what()) + "; --help lists the options");
  }
  if (*man || *completion) {
    console.out() << (*man ? man_page() : bash_completion());
    return ExitCode::complete;
  }
  if (app.get_subcommands().empty()) throw UsageError("a command is needed\n" + app.help());
  const CLI::App& parser = *app.get_subcommands().front();
  const Command& command = find_named(commands(), parser.get_name(), "command");
  Arguments arguments =
      collect(parser, command, Words(dashes == words.end() ? dashes : dashes + 1, words.end()));
  arguments.command_line = words;
  return command.run({std::move(arguments), console.sink()});
}

ExitCode run_program(int argc, char** argv) {
  Console console;
  try {
    const ExitCode code = dispatch(Words(argv, argv + argc), console);
    console.out().flush();
    close_standard_output();
    return code;
  } catch (const Stopped& stopped) {
    console.note(std::string("stopped early: ") + stopped.what());
    return stopped.code();
  } catch (const ReaderLeft& left) {
    return left.code();
  } catch (const Error& error) {
    console.note(error.what());
    return error.code();
  } catch (const std::bad_alloc&) {
    console.note(std::string("stopped early: ") + out_of_memory);
    return ExitCode::stopped;
  } catch (const std::exception& error) {
    console.note("unexpected failure: " + printable(error.what()));
    return ExitCode::broken;
  }
}

}  // namespace
}  // namespace ped

int main(int argc, char** argv) {
  ped::prepare_process();
  ped::spell_settings_with(ped::as_flag);
  return static_cast<int>(ped::run_program(argc, argv));
}
