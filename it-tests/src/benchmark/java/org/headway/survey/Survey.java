package org.headway.survey;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.headway.survey.Tally.Count;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the grammars of a checkout of antlr/grammars-v4 on their examples. */
@Command(
    name = "scripts/survey",
    description =
        "Imports each grammar of a checkout of antlr/grammars-v4 and parses its examples.")
public final class Survey implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "CHECKOUT", description = "The root of the checkout.")
  private Path checkout;

  @Parameters(index = "1..*", paramLabel = "FOLDER", description = "Only the grammars under these.")
  private List<String> folders = List.of("");

  @Option(
      names = Examiner.ANTLR,
      description = "Compare each tree with that of ANTLR's interpreter.")
  private boolean antlr;

  @Option(names = Examiner.CONVERT, description = "Compare with the grammar converted to .hg.")
  private boolean convert;

  @Option(
      names = Examiner.WITH_CODE,
      description = "Also run the grammars that hold embedded code.")
  private boolean withCode;

  @Option(names = "--seconds", description = "The time for one folder. Default: ${DEFAULT-VALUE}.")
  private int seconds = 300;

  @Option(names = "--heap", description = "The memory for one folder. Default: ${DEFAULT-VALUE}.")
  private String heap = "3g";

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  private Process examiner;

  /** Runs the command. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Survey()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Set<Path> found = new TreeSet<>();
    for (String folder : folders) {
      if (!Files.isDirectory(checkout.resolve(folder))) {
        System.err.println("There is no folder " + checkout.resolve(folder));
        return 2;
      }
      try (Stream<Path> files = Files.walk(checkout.resolve(folder))) {
        files
            .filter(file -> file.endsWith(Suite.DESCRIPTION))
            .forEach(file -> found.add(file.getParent()));
      }
    }
    List<Tally> tallies = new ArrayList<>();
    for (Path folder : found) {
      tallies.add(examine(folder));
    }
    if (examiner != null) {
      examiner.destroy();
    }
    tallies.removeIf(tally -> tally.get(Count.FOLDERS) == 0);
    List<Tally> coded = tallies.stream().filter(tally -> tally.get(Count.WITH_CODE) > 0).toList();
    System.out.printf(
        "%n%d folders have examples, and %d of them hold embedded code%n",
        tallies.size(), coded.size());
    tallies.removeAll(coded);
    summarize("With no embedded code", tallies);
    if (withCode) {
      summarize("With embedded code", coded);
    }
    return 0;
  }

  private Tally examine(Path folder) throws IOException {
    if (examiner == null) {
      examiner = start();
    }
    long start = System.nanoTime();
    CompletableFuture<Void> alarm =
        CompletableFuture.runAsync(
            examiner.toHandle()::destroyForcibly,
            CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS));
    new PrintStream(examiner.getOutputStream(), true, StandardCharsets.UTF_8).println(folder);
    BufferedReader answers = examiner.inputReader(StandardCharsets.UTF_8);
    List<String> remarks = new ArrayList<>();
    Tally tally = new Tally();
    String line;
    while ((line = answers.readLine()) != null && !line.equals(Examiner.DONE)) {
      if (line.startsWith(Examiner.TALLY)) {
        tally = Tally.parse(line.substring(Examiner.TALLY.length()));
      } else {
        remarks.add(line);
      }
    }
    alarm.cancel(false);
    if (line == null) {
      examiner = null;
      remarks.add("  out of time or memory, or crashed");
      tally.add(Count.BROKEN);
      if (tally.get(Count.FOLDERS) == 0) {
        tally.add(Count.FOLDERS);
      }
    }
    boolean coded = tally.get(Count.WITH_CODE) > 0;
    if (tally.get(Count.FOLDERS) > 0 && (withCode || !coded)) {
      System.out.printf(
          Locale.ROOT,
          "%s %s%s: %d of %d accepted, %.1f s%n",
          tally.passes() ? "pass" : "FAIL",
          checkout.relativize(folder),
          coded ? " (embedded code)" : "",
          tally.get(Count.ACCEPTED),
          tally.get(Count.VALID),
          (System.nanoTime() - start) / 1e9);
      remarks.forEach(System.out::println);
    }
    return tally;
  }

  private Process start() throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // ANTLR recurses on the depth of a tree.
    command.addAll(List.of("-Xmx" + heap, "-Xss256m", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Examiner.class.getName()));
    Map.of(Examiner.ANTLR, antlr, Examiner.CONVERT, convert, Examiner.WITH_CODE, withCode)
        .forEach((flag, given) -> command.addAll(given ? List.of(flag) : List.of()));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private static void summarize(String title, List<Tally> tallies) {
    Tally all = new Tally();
    tallies.forEach(all::add);
    System.out.println("\n" + title);
    share(
        "folders imported with all valid examples accepted",
        (int) tallies.stream().filter(Tally::passes).count(),
        tallies.size());
    share("valid examples accepted", all.get(Count.ACCEPTED), all.get(Count.VALID));
    share("invalid examples rejected", all.get(Count.REJECTED), all.get(Count.INVALID));
    share(
        "trees equal to the one given", all.get(Count.TREES_AS_GIVEN), all.get(Count.TREES_GIVEN));
    if (all.get(Count.TREES_OF_ANTLR) > 0) {
      share("trees equal to ANTLR's", all.get(Count.TREES_AS_ANTLR), all.get(Count.TREES_OF_ANTLR));
      share(
          "rejected examples that ANTLR does not read either",
          all.get(Count.BOTH_REJECT),
          all.get(Count.VALID) - all.get(Count.ACCEPTED));
    }
    share(
        "examples with the same result from the converted grammar",
        all.get(Count.CONVERTED_ALIKE),
        all.get(Count.CONVERTED));
  }

  private static void share(String what, int part, int whole) {
    if (whole > 0) {
      System.out.printf(
          Locale.ROOT, "  %s: %d of %d (%.1f%%)%n", what, part, whole, 100.0 * part / whole);
    }
  }
}
