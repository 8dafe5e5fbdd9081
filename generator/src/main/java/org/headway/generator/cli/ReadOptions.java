package org.headway.generator.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** How to read a grammar. */
final class ReadOptions {
  @Option(
      names = "--start",
      paramLabel = "RULE",
      description = "The rule to start from: any rule. Default: the grammar's own.")
  Optional<String> start = Optional.empty();

  @Option(
      names = "--head-rules",
      paramLabel = "FILE",
      description = "A file that gives heads to the alternatives with no mark.")
  Optional<Path> headRules = Optional.empty();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the files read. Default: detected.")
  Optional<Charset> encoding = Optional.empty();
}
