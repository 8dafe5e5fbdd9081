package org.headway.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.headway.generator.Generator;
import org.headway.runtime.Parser;

/**
 * A parser made as a user makes it: generated, then compiled by javac against the runtime alone.
 *
 * @param folder holds its sources and classes
 */
public record GeneratedParser(Path folder, String className) {
  /** Generates and compiles a parser. A warning from javac is a failure. */
  public static GeneratedParser build(Path grammar, Generator.Settings settings, Path folder)
      throws IOException {
    Generator.Result result = Generator.generate(grammar, settings);
    if (result.hasErrors()) {
      throw new IllegalStateException(
          result.messages().stream()
              .map(Generator.Message::text)
              .collect(Collectors.joining("\n")));
    }
    String file =
        result.files().keySet().stream()
            .filter(name -> name.endsWith("Parser.java"))
            .findFirst()
            .orElseThrow();
    GeneratedParser parser =
        new GeneratedParser(folder, file.replaceFirst("\\.java$", "").replace('/', '.'));
    parser.compile(result.files());
    return parser;
  }

  /** Compiles sources, given by their file names, into the parser's folder. */
  public void compile(Map<String, String> sources) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-Xlint:all", "-Werror", "-proc:none", "-cp", classPath()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey());
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException(log.toString(UTF_8));
    }
  }

  /** The parser's classes and the runtime. */
  public String classPath() {
    return folder + File.pathSeparator + home(Parser.class);
  }

  /** Loads the class and calls its constructor. */
  public Parser load() throws IOException, ReflectiveOperationException {
    URL[] path = {folder.toUri().toURL()};
    return new URLClassLoader(path, Parser.class.getClassLoader())
        .loadClass(className)
        .asSubclass(Parser.class)
        .getConstructor()
        .newInstance();
  }

  /** The jar or folder that a class was loaded from. */
  public static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
