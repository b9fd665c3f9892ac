#include <csignal>

#include "tests/support/graphs.hpp"
#include "tests/support/process.hpp"

namespace ped::testing {

TEST_CASE("sweep writes the documented columns") {
  CHECK(output_of("sweep connected 5") ==
        "class,statistic,n,rank,count,ties,graph6,edges,name,method,examined,status\n"
        "connected,ped,5,1,6,2,DFw,6,\"K2,3\",exhaustive,21,complete\n"
        "connected,ped,5,1,6,2,DqK,5,C5,exhaustive,21,complete\n");
  CHECK(output_of("sweep connected 1:5 --max-ties 1 --format graph6") == "@\nA_\nBw\nCr\nDFw\n");
  CHECK(mentions(output_of("sweep all 6 --bipartite --max-degree 2"),
                 ",complete,bipartite max-degree=2\n"));
}

TEST_CASE("the CSV is the same on 1, 2 and 7 threads") {
  for (const std::string sweep : {"sweep all 1..8 --top 6 --max-ties 3 --method exhaustive",
                                  "sweep connected 3..16 --top 4"}) {
    const std::string alone = output_of(sweep + " --threads 1");
    CHECK(output_of(sweep + " --threads 2") == alone);
    CHECK(output_of(sweep + " --threads 7") == alone);
  }
}

TEST_CASE("an order without a graph gives a note and no row") {
  const Finished finished = run("sweep connected 7 --min-degree 3 --max-degree 3 --format graph6");
  CHECK(finished.code == 0);
  CHECK(finished.out.empty());
  CHECK(mentions(finished.err, "n=7: the class has no graph"));
}

TEST_CASE("a sweep of a file equals the sweep of its class, and copies tie once") {
  const std::string graphs =
      shell("nauty-geng -qc 6; nauty-geng -qc 5; nauty-geng -qc 5 | nauty-ranlabg -q").out;
  CHECK(output_of("sweep --from - --top 3 --bipartite --format graph6", graphs) ==
        output_of("sweep connected 5..6 --top 3 --bipartite --format graph6"));
  CHECK(mentions(output_of("sweep --from -", graphs),
                 "file,ped,5,1,6,2,DqK,5,C5,exhaustive,42,complete"));
}

TEST_CASE("bad usage exits 2 and says what is allowed") {
  for (const auto& [arguments, hint] :
       {std::pair("sweep toroidal 5", "series-parallel"),
        {"sweep trees 5..3", "3..12"},
        {"sweep trees 0", "between 1 and"},
        {"sweep trees", "CLASS and ORDERS"},
        {"sweep trees 5 --top 0", "from 1"},
        {"sweep trees 5 --top 2 --at-least 3", "cannot be combined"},
        {"sweep trees 5 --edges x", "--edges takes"},
        {"sweep trees 5 --min-degree 3 --max-degree 2", "must not exceed"},
        {"sweep trees 5 --count mis", "ped, dim"},
        {"sweep trees 5 --format xml", "graph6"},
        {"sweep trees 5 --shard 2/2", "I < M"},
        {"sweep trees 5 --time-limit nan", "positive"},
        {"sweep trees 5 --colour", "--help"},
        {"sweep all 9 --method sieve", "connected classes"},
        {"sweep connected 40 --method exhaustive", "--method auto"},
        {"count --graph C4 --method chordal", "not chordal"},
        {"count --graph K4 --method series-parallel", "K4 minor"},
        {"count --graph K12 --method definition", "64 edges"},
        {"verify nothing", "conjecture-all"},
        {"draw --graph C4 --set 6", "5 such sets"},
        {"frobnicate", "choose from sweep, "},
        {"", "a command is needed"}}) {
    const std::string command = arguments;
    const Finished finished = run(command);
    CHECK_MESSAGE((finished.code == 2 && finished.out.empty() && mentions(finished.err, hint)),
                  command, ": ", finished.err);
  }
}

TEST_CASE("a sweep of days says so at the start") {
  const Scratch folder;
  const std::string notes = folder.write("notes", "");
  Process sweep("exec $P sweep connected 3..14 --method exhaustive --time-limit 300 2>" + notes);
  while (read_file(notes).empty()) pause_for(20);
  sweep.send(SIGTERM);
  const Finished finished = sweep.wait();
  CHECK(finished.code == 3);
  CHECK(read_file(notes).starts_with("pedsearch: enumerating n=14 will take roughly"));
  CHECK(mentions(finished.out, ",partial\n"));
}

TEST_CASE("count gives one row a graph, in order, up to the first bad line") {
  const std::string rows =
      "source,index,n,edges,ped,dim,method\nstdin,1,4,4,5,0,branch\nstdin,2,0,0,1,1,branch\n";
  CHECK(output_of("count", "Cr\n?\n") == rows);
  const Finished broken = run("count -", "Cr\n?\nC\n");
  CHECK(broken.code == 2);
  CHECK(broken.out == rows);
  CHECK(mentions(broken.err, "stdin:3: "));
  CHECK(run("count no-such-file").code == 4);
  for (const std::string method :
       {"definition", "branch", "series-parallel", "chordal", "treewidth"}) {
    CHECK(mentions(output_of("count --graph 2C3+P4 --method " + method),
                   "2C3+P4,1,10,9,64,9," + method + "\n"));
  }
}

TEST_CASE("a count that meets the time limit says partial") {
  const Finished finished =
      run("count --graph P64 --graph P3 --method definition --time-limit 0.2");
  CHECK(finished.code == 3);
  CHECK(finished.out.ends_with("P64,1,64,63,,,partial\n"));
  CHECK(shell("sleep 2 | \"$P\" count --time-limit 0.2").code == 3);
}

TEST_CASE("a count that runs out of memory says partial (long)") {
  const Finished finished = shell("ulimit -d 150000; \"$P\" count --graph P3000000");
  CHECK(finished.code == 3);
  CHECK(mentions(finished.err, "out of memory"));
  CHECK(finished.out.ends_with(",partial\n"));
}

TEST_CASE("list shows each set with its colouring") {
  CHECK(output_of("list", "a b\nb c\n") ==
        "source,index,set,kind,size,edges,black,yellow,white\n"
        "stdin,1,1,trivial,2,a-b b-c,b,a c,\n"
        "stdin,1,2,dim,1,a-b,,a b,c\n"
        "stdin,1,3,dim,1,b-c,,b c,a\n");
  CHECK(run("list --graph P3 --limit 3").code == 0);
  const Finished limited = run("list --graph P3 --limit 2");
  CHECK(limited.code == 3);
  CHECK(limited.out.ends_with("P3,1,,partial,,,,,\n"));
}

TEST_CASE("table has the layout of the paper") {
  CHECK(output_of("table 6..8") == "r,6,7,8\npath,8,12,17\n3,9,12,15\n4,4,12,16\n5,5,5,15\n");
  CHECK(output_of("table").ends_with("\n22,,,,,,,,,,,3617,3617,10851\n"));
}

TEST_CASE("verify and prove exit 0 with an erratum and state their standing") {
  CHECK(mentions(output_of("verify dim-bound --orders 1..4"),
                 "claim,status,orders,checked,detail\ndim-bound,erratum,1..4,18,"));
  CHECK(mentions(output_of("verify --list"), "\nforest-table,13..25,"));
  CHECK(mentions(output_of("prove --orders 2..7"), "model-derived and has had no peer review"));
}

TEST_CASE("each command has help with an example, a manual entry and completion") {
  CHECK(mentions(output_of("--version"), "(nauty 2."));
  const std::string manual = output_of("--man-page");
  for (const std::string command : {"sweep", "count", "list", "table", "verify", "prove", "status",
                                    "merge", "report", "draw"}) {
    CHECK(mentions(output_of(command + " --help"), "Example:\n  pedsearch " + command));
    CHECK(mentions(manual, ".SS " + command));
  }
  const auto complete = [](const std::string& words) {
    return shell(R"(source <("$P" --bash-completion); COMP_WORDS=()" + words +
                 R"(); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _pedsearch; echo "${COMPREPLY[*]}")")
        .out;
  };
  CHECK(complete("pedsearch sw") == "sweep\n");
  CHECK(complete("pedsearch sweep c") == "chordal connected cacti cubic\n");
  CHECK(complete("pedsearch sweep all 5 --bi") == "--biconnected --bipartite\n");
  CHECK(complete("pedsearch draw --format t") == "tikz\n");
}

TEST_CASE("a report with orders in the hundreds stays small (long)") {
  const Scratch folder;
  output_of("sweep forests 1..300 --out " + folder.path());
  output_of("report " + folder.path());
  const std::string page = read_file(folder / "report.html");
  CHECK(mentions(page, "13 to 300"));
  CHECK(page.size() < 400'000);
}

TEST_CASE("tree-dp is another name of fronts") {
  const std::string sweep =
      "sweep trees 20 --count matchings --diameter 7 --minimize --show count,graph6";
  CHECK(output_of(sweep + " --method tree-dp") == output_of(sweep + " --method fronts"));
  CHECK(output_of("sweep trees 20 --show method") == "method\ntree-dp\n");
}

}  // namespace ped::testing
