package org.headway.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Lexer;
import org.headway.benchmark.Lab.Trial;
import org.headway.benchmark.Report.Target;
import org.headway.generator.Generator;
import org.headway.it.GeneratedParser;
import org.headway.runtime.Parser;
import org.headway.runtime.SyntaxException;

/** Headway beside ANTLR on the same grammar of grammars-v4, unchanged, and on real files. */
record ImportedComparisons(Lab lab, Report report) {
  static final String DRIVER = "Driver";

  /** ANTLR takes seconds for this much Java. */
  private static final int JAVA_FILES = 12;

  private static final String DRIVER_SOURCE =
      """
      import java.nio.file.*;
      %s
      public class Driver implements java.util.function.Function<String, Object> {
        %s
        public static void main(String[] files) throws java.io.IOException {
          Driver driver = new Driver();
          for (String file : files) {
            driver.apply(Files.readString(Path.of(file)));
          }
        }
      }
      """;

  private static final String HEADWAY =
      """
      private final %1$sParser parser = new %1$sParser();
      public Object apply(String text) {
        return parser.parse(text).tree();
      }
      """;

  /** With {@code %3$s} as SLL this is ANTLR's two-stage strategy, which is often faster than LL. */
  private static final String ANTLR =
      """
      public Object apply(String text) {
        %1$sLexer lexer = new %1$sLexer(CharStreams.fromString(text));
        lexer.removeErrorListeners();
        %1$sParser parser = new %1$sParser(new CommonTokenStream(lexer));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(org.antlr.v4.runtime.atn.PredictionMode.%3$s);
        try {
          return parser.%2$s();
        } catch (org.antlr.v4.runtime.misc.ParseCancellationException e) {
          parser.reset();
          parser.getInterpreter().setPredictionMode(org.antlr.v4.runtime.atn.PredictionMode.LL);
          return parser.%2$s();
        }
      }
      """;

  /**
   * A split grammar, whose files are {@code name} with {@code Lexer.g4} and {@code Parser.g4}.
   *
   * @param joinable changes a text so that it can stand beside others in one file
   */
  record Language(
      String folder,
      String name,
      String start,
      List<String> texts,
      UnaryOperator<String> joinable) {}

  private interface Timing {
    double millis(GeneratedParser parser, Path inputs) throws Exception;
  }

  Language java() throws IOException {
    List<String> texts = new ArrayList<>();
    try (FileSystem sources = FileSystems.newFileSystem(lab.jdkSources())) {
      List<Path> files = files(sources.getPath("java.base/java/util"));
      for (int i = 0; i < JAVA_FILES; i++) {
        texts.add(Files.readString(files.get(i * files.size() / JAVA_FILES)));
      }
    }
    return new Language(
        "java/java20",
        "Java20",
        "start_",
        texts,
        text -> text.replaceAll("(?m)^(package|import) .*;$", ""));
  }

  Language sqlite() throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : files(lab.grammarsV4().resolve("sql/sqlite/examples"))) {
      texts.add(Files.readString(file));
    }
    return new Language("sql/sqlite", "SQLite", "parse", texts, text -> text + "\n;\n");
  }

  void warm(Language language) throws Exception {
    compare(language, "warm", this::timeWarm, Target.atLeast(2));
  }

  void cold(Language language) throws Exception {
    compare(language, "new JVM", this::timeCold, Target.atLeast(5));
  }

  void scaling(Language language) throws Exception {
    GeneratedParser headway = headway(language);
    String joined =
        accepted(headway, language.texts()).stream()
            .map(language.joinable())
            .collect(Collectors.joining());
    double once = timeWarm(headway, write(language.name() + "-once", List.of(joined)));
    double tenfold =
        timeWarm(headway, write(language.name() + "-tenfold", List.of(joined.repeat(10))));
    report.ratio(
        "one file of ten times the size",
        Report.number(tenfold) + " ms",
        joined.length() / 1000 + " KB " + Report.number(once) + " ms",
        tenfold / once,
        Target.atMost(12));
  }

  /** ANTLR counts with the faster of its two strategies. It fails on a file that it rejects. */
  private void compare(Language language, String how, Timing timing, Target target)
      throws Exception {
    GeneratedParser headway = headway(language);
    List<String> texts = accepted(headway, language.texts());
    Path inputs = write(language.name() + "-inputs", texts);
    report.speed(
        texts.size()
            + " files, "
            + texts.stream().mapToInt(String::length).sum() / 1000
            + " KB, "
            + how,
        timing.millis(headway, inputs),
        lab.peer(
            "ANTLR",
            () ->
                Math.min(
                    timing.millis(antlr(language, "LL"), inputs),
                    timing.millis(antlr(language, "SLL"), inputs))),
        target);
    if (texts.size() < language.texts().size()) {
      report.note(
          language.texts().size() - texts.size() + " files left out that the grammar rejects");
    }
  }

  private GeneratedParser headway(Language language) throws IOException {
    GeneratedParser parser = lab.parser(grammar(language, "Parser"), Generator.Order.AUTO);
    parser.compile(
        Map.of(DRIVER + ".java", DRIVER_SOURCE.formatted("", HEADWAY.formatted(language.name()))));
    return parser;
  }

  private GeneratedParser antlr(Language language, String mode) throws IOException {
    Path folder = Files.createDirectories(lab.scratch(language.name() + "-antlr-" + mode));
    AntlrBuild.generate(List.of(grammar(language, "Lexer"), grammar(language, "Parser")), folder);
    String body = ANTLR.formatted(language.name(), language.start(), mode);
    Path driver = folder.resolve(DRIVER + ".java");
    Files.writeString(driver, DRIVER_SOURCE.formatted("import org.antlr.v4.runtime.*;", body));
    AntlrBuild.compile(driver, classPath(folder));
    return new GeneratedParser(folder, language.name() + "Parser");
  }

  private Path grammar(Language language, String part) throws Lab.Absent {
    return lab.grammarsV4().resolve(language.folder()).resolve(language.name() + part + ".g4");
  }

  private static String classPath(Path folder) {
    return Stream.of(folder, GeneratedParser.home(Parser.class), GeneratedParser.home(Lexer.class))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static List<String> accepted(GeneratedParser parser, List<String> texts)
      throws Exception {
    Function<String, Object> driver = ImportedBenchmark.load(parser.folder());
    List<String> accepted = new ArrayList<>();
    for (String text : texts) {
      try {
        driver.apply(text);
        accepted.add(text);
      } catch (SyntaxException rejected) {
        System.err.println("  left out: " + rejected.reason());
      }
    }
    return accepted;
  }

  private double timeWarm(GeneratedParser parser, Path inputs) throws Exception {
    Map<String, Object> parameters = Map.of("folder", parser.folder(), "inputs", inputs);
    return lab.measure(Trial.of(ImportedBenchmark.class, "trees", parameters)).millis();
  }

  /** From the start of the process to its end, in which it parses each file once. */
  private double timeCold(GeneratedParser parser, Path inputs) throws Exception {
    List<Object> command =
        new ArrayList<>(List.of(Child.java(), "-cp", classPath(parser.folder()), DRIVER));
    command.addAll(files(inputs));
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < lab.repeats(5); i++) {
      times.add(Child.run(lab, command.toArray()).millis());
    }
    return Child.median(times);
  }

  private Path write(String name, List<String> texts) throws IOException {
    Path folder = Files.createDirectories(lab.scratch(name));
    for (Path stale : files(folder)) {
      Files.delete(stale);
    }
    for (int i = 0; i < texts.size(); i++) {
      Files.writeString(folder.resolve(String.format(Locale.ROOT, "%04d", i)), texts.get(i));
    }
    return folder;
  }

  /** The files directly in a folder, by name. */
  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
