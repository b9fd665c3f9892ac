#include "cli/manual.hpp"

#include <fmt/format.h>

#include "engine/support/setting.hpp"
#include "engine/support/text.hpp"
#include "engine/support/version.hpp"

namespace ped {
namespace {

std::string roff(std::string_view text) {
  std::string escaped;
  for (const char c : text) escaped += c == '-' ? "\\-" : std::string(1, c);
  return escaped;
}

}  // namespace

std::string full_help(const Option& option) {
  return option.choices.empty() ? option.help : option.help + ": " + join(option.choices, ", ");
}

std::vector<std::string> flags_of(const Command& command) {
  std::vector<std::string> flags = names_in(command.options);
  for (std::string& flag : flags) flag = setting(flag);
  return flags;
}

std::string man_page() {
  std::string page = fmt::format(R"(.TH PEDSEARCH 1 "" "pedsearch {}"
.SH NAME
pedsearch \- {}
.SH SYNOPSIS
.B pedsearch
.I COMMAND
.RI [ ARGUMENTS ]
.SH DESCRIPTION
A set of edges is a PED-set if every other edge shares an end with exactly one of them.
It is a dominating induced matching (DIM) if, besides, no two of them meet.
Results go to standard output; notes and progress go to standard error.
.SH COMMANDS
)",
                                 program_version, program_summary);
  for (const Command& command : commands()) {
    page += fmt::format(".SS {} {}\n{}.\n", command.name, command.operands, roff(command.summary));
    if (!command.operands.empty())
      page += fmt::format(".TP\n.I {}\n{}\n", command.operands, roff(command.operands_help));
    for (const Option& option : command.options) {
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(setting(option.name)),
                          option.value, roff(full_help(option)));
    }
    page += fmt::format(".PP\nExample: \\fBpedsearch {}\\fR\n", roff(command.example));
  }
  return page + R"(.SH EXIT STATUS
.IP 0
complete; every claim holds or is a known erratum
.IP 1
a claim fails
.IP 2
bad usage or input
.IP 3
stopped early by a limit or a signal; the rows say partial
.IP 4
could not read or write, or an internal cross-check disagreed
.SH SEE ALSO
.BR nauty\-geng (1),
.BR nauty\-labelg (1),
and the manual in share/doc/pedsearch.
)";
}

std::string bash_completion() {
  std::string cases;
  for (const Command& command : commands()) {
    for (const Option& option : command.options) {
      if (option.value.empty()) continue;
      cases += fmt::format("    {}:{}) words='{}' ;;\n", command.name, setting(option.name),
                           join(option.choices, " "));
    }
    cases +=
        fmt::format("    {}:*) [[ $current == -* ]] && words='--help {}' || words='{}' ;;\n",
                    command.name, join(flags_of(command), " "), join(command.operand_choices, " "));
  }
  return fmt::format(R"(# bash completion for pedsearch
_pedsearch() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} words=''
  case ${{COMP_WORDS[1]}}:${{COMP_WORDS[COMP_CWORD - 1]}} in
{}  esac
  ((COMP_CWORD == 1)) && words='--help --version {}'
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _pedsearch pedsearch
)",
                     cases, join(names_in(commands()), " "));
}

}  // namespace ped
