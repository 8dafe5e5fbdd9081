package org.headway.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headway.benchmark.Lab.Trial;
import org.headway.benchmark.Report.Target;
import org.headway.generator.Generator;
import org.headway.it.GeneratedParser;
import org.headway.runtime.Parser;

/**
 * Best parses over a treebank's tags, beside NLTK's ViterbiParser. Each side induces the grammar by
 * itself, and their best trees must have the same probability.
 */
record TreebankComparisons(Lab lab, Report report) {
  private static final String PYTHON = "/usr/bin/python3";
  private static final Pattern TREE_START = Pattern.compile("(?m)^\\(");
  private static final Pattern TAGGED_WORD = Pattern.compile("\\(([^\\s()]+) [^\\s()]+\\)");

  /** Measures the treebank's first sentence that has so many tags. */
  void best(int length) throws Exception {
    List<Path> files = lab.treebank();
    Object[] induce = Stream.concat(Stream.of("induce", "--tags"), files.stream()).toArray();
    Path grammar =
        Files.write(
            lab.scratch("Treebank.hg"),
            Child.java(lab, List.of("-Xmx1g"), "org.headway.generator.cli.Main", induce).output());
    GeneratedParser parser = lab.parser(grammar, Generator.Order.AUTO);
    String sentence = sentence(files, length);
    Path input = Files.writeString(lab.scratch("tags-" + length + ".txt"), sentence + "\n");
    Trial trial =
        Trial.of(
            TreebankBenchmark.class,
            "bestTrees",
            Map.of("folder", parser.folder(), "parserClass", parser.className(), "input", input));
    report.speed(
        "best tree of " + length + " tags",
        lab.measure(trial).millis(),
        lab.slowPeer("NLTK", () -> nltk(files, input, parser.load(), sentence)),
        Target.atLeast(200));
  }

  private static String sentence(List<Path> files, int length) throws IOException {
    for (Path file : files) {
      for (String tree : TREE_START.split(Files.readString(file, StandardCharsets.ISO_8859_1))) {
        List<String> tags =
            TAGGED_WORD
                .matcher(tree)
                .results()
                .map(match -> match.group(1))
                .filter(tag -> !tag.equals("-NONE-"))
                .toList();
        if (tags.size() == length) {
          return String.join(" ", tags);
        }
      }
    }
    throw new Lab.Absent("the treebank has no sentence of " + length + " words");
  }

  private double nltk(List<Path> files, Path input, Parser parser, String sentence)
      throws Exception {
    Child.require(lab, "python3-nltk", PYTHON, "-c", "import nltk");
    List<Object> command =
        new ArrayList<>(List.of(PYTHON, "it-tests/src/benchmark/python/viterbi.py", input));
    command.addAll(files);
    String[] answer = Child.run(lab, command.toArray()).output().get(0).split(" ");
    double theirs = Double.parseDouble(answer[1]);
    double ours = parser.parse(sentence).bestTree().logProbability();
    Agreement.check("the log probability", theirs, Math.abs(ours - theirs) < 1e-9 ? theirs : ours);
    return Double.parseDouble(answer[0]);
  }
}
