package org.headway.benchmark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.headway.benchmark.Report.Target;
import org.headway.generator.Generator;
import org.headway.it.GeneratedParser;
import org.headway.runtime.Parser;

/**
 * How often Headway and ANTLR report as many errors as were made, on a grammar of grammars-v4 and
 * its examples. An edit deletes, inserts or replaces one random token. Files with several edits
 * show whether a parser gets there by passing over errors.
 */
record RecoveryComparisons(Lab lab, Report report) {
  private static final int FILES = 300;
  private static final int SEVERAL = 3;
  private static final int FEWEST_TOKENS = 50;
  private static final int MOST_TOKENS = 5000;

  /** Edits this many tokens apart are separate errors. */
  private static final int APART = 10;

  private record Example(String text, List<? extends Token> tokens) {}

  /** Puts a text in place of a token, or before it. */
  private record Edit(int token, boolean removes, String text) {}

  void json() throws Exception {
    List<String> texts = examples("json");
    texts.add(new RandomJson(3000).document().text());
    compare("json", "JSON", "json", List.of("JSON.g4"), texts);
  }

  void sqlite() throws Exception {
    List<String> files = List.of("SQLiteLexer.g4", "SQLiteParser.g4");
    compare("sql/sqlite", "SQLite", "parse", files, examples("sql/sqlite"));
  }

  void java() throws Exception {
    List<String> texts = examples("java/java20");
    texts.addAll(examples("java/java"));
    List<String> files = List.of("Java20Lexer.g4", "Java20Parser.g4");
    compare("java/java20", "Java20", "start_", files, texts.stream().distinct().toList());
  }

  private List<String> examples(String path) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : ImportedComparisons.files(lab.grammarsV4().resolve(path + "/examples"))) {
      texts.add(Files.readString(file));
    }
    return texts;
  }

  private void compare(
      String path, String name, String start, List<String> files, List<String> texts)
      throws Exception {
    Path folder = lab.grammarsV4().resolve(path);
    List<Path> grammars = files.stream().map(folder::resolve).toList();
    Parser headway = lab.parser(grammars.get(files.size() - 1), Generator.Order.AUTO).load();
    Antlr antlr = antlr(name, start, grammars);
    List<Example> examples = new ArrayList<>();
    for (String text : texts) {
      List<? extends Token> tokens = antlr.tokens(text);
      if (tokens.size() >= FEWEST_TOKENS
          && tokens.size() <= MOST_TOKENS
          && headway.recover(text).errors().isEmpty()
          && antlr.errors(text) == 0) {
        examples.add(new Example(text, tokens));
      }
    }
    for (int count : List.of(1, SEVERAL)) {
      Random random = new Random(count);
      int copies = lab.repeats(FILES / count);
      int ours = 0;
      int theirs = 0;
      for (int i = 0; i < copies; i++) {
        String text = damage(examples.get(random.nextInt(examples.size())), count, headway, random);
        ours += headway.recover(text).errors().size() == count ? 1 : 0;
        theirs += antlr.errors(text) == count ? 1 : 0;
      }
      report.ratio(
          "exactly %d reported, in %d copies of %d files with %d made"
              .formatted(count, copies, examples.size(), count),
          Report.number(100.0 * ours / copies) + " %",
          "ANTLR " + Report.number(100.0 * theirs / copies) + " %",
          (double) ours / theirs,
          Target.atLeast(1));
    }
  }

  /** Makes some edits, each of which alone makes the text invalid. */
  private static String damage(Example example, int count, Parser parser, Random random) {
    List<? extends Token> tokens = example.tokens();
    List<Edit> edits = new ArrayList<>();
    while (edits.size() < count) {
      int kind = random.nextInt(3);
      int token = random.nextInt(tokens.size());
      String other = tokens.get(random.nextInt(tokens.size())).getText();
      Edit edit = new Edit(token, kind != 0, kind == 1 ? "" : other);
      if (edits.stream().allMatch(earlier -> Math.abs(earlier.token() - token) >= APART)
          && !parser.recover(apply(example, List.of(edit))).errors().isEmpty()) {
        edits.add(edit);
      }
    }
    return apply(example, edits);
  }

  private static String apply(Example example, List<Edit> edits) {
    StringBuilder text = new StringBuilder(example.text());
    for (Edit edit : edits.stream().sorted(Comparator.comparingInt(e -> -e.token())).toList()) {
      Token token = example.tokens().get(edit.token());
      int start = example.text().offsetByCodePoints(0, token.getStartIndex());
      int end = edit.removes() ? start + token.getText().length() : start;
      text.replace(start, end, " " + edit.text() + " ");
    }
    return text.toString();
  }

  private Antlr antlr(String name, String start, List<Path> grammars)
      throws IOException, ReflectiveOperationException {
    Path folder = Files.createDirectories(lab.scratch(name + "-antlr-recovery"));
    AntlrBuild.generate(grammars, folder);
    for (String part : List.of("Lexer.java", "Parser.java")) {
      AntlrBuild.compile(folder.resolve(name + part), GeneratedParser.home(Lexer.class).toString());
    }
    ClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Lexer.class.getClassLoader());
    return new Antlr(
        loader.loadClass(name + "Lexer").asSubclass(Lexer.class),
        loader.loadClass(name + "Parser").asSubclass(org.antlr.v4.runtime.Parser.class),
        start);
  }

  /** A generated lexer and parser, with ANTLR's default recovery. */
  private record Antlr(
      Class<? extends Lexer> lexerClass,
      Class<? extends org.antlr.v4.runtime.Parser> parserClass,
      String start) {
    List<? extends Token> tokens(String text) throws ReflectiveOperationException {
      return lexer(text).getAllTokens().stream()
          .filter(token -> token.getChannel() == Token.DEFAULT_CHANNEL)
          .toList();
    }

    int errors(String text) throws ReflectiveOperationException {
      int[] errors = {0};
      Lexer lexer = lexer(text);
      lexer.addErrorListener(
          new BaseErrorListener() {
            @Override
            public void syntaxError(
                Recognizer<?, ?> from,
                Object at,
                int line,
                int column,
                String why,
                RecognitionException e) {
              errors[0]++;
            }
          });
      var parser =
          parserClass.getConstructor(TokenStream.class).newInstance(new CommonTokenStream(lexer));
      parser.removeErrorListeners();
      parserClass.getMethod(start).invoke(parser);
      return errors[0] + parser.getNumberOfSyntaxErrors();
    }

    private Lexer lexer(String text) throws ReflectiveOperationException {
      Lexer lexer =
          lexerClass.getConstructor(CharStream.class).newInstance(CharStreams.fromString(text));
      lexer.removeErrorListeners();
      return lexer;
    }
  }
}
