package org.headway.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.headway.runtime.Parser;

/** Compiles sources as a strict user would: against the runtime alone, with every warning. */
public record Javac(Path classes, String messages) {
  public static Javac compile(Path folder, Map<String, String> sources, String... more)
      throws IOException, URISyntaxException {
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve("src").resolve(source.getKey());
      Files.createDirectories(file.getParent());
      files.add(Files.writeString(file, source.getValue()));
    }
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Path runtime =
        Path.of(Parser.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> options =
        new ArrayList<>(List.of("-Xlint:all", "-Xdoclint:all,-missing", "-proc:none", "-g"));
    options.addAll(List.of("-cp", runtime.toString(), "-d", classes.toString()));
    options.addAll(List.of(more));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.US_ASCII)) {
      javac
          .getTask(
              messages, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files))
          .call();
    }
    return new Javac(classes, messages.toString());
  }

  /** Calls the static method {@code run} of a class that compiled without a message. */
  public Object run(String className) throws Exception {
    assertThat(messages).isEmpty();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Javac.class.getClassLoader())) {
      return loader.loadClass(className).getMethod("run").invoke(null);
    } catch (InvocationTargetException e) {
      throw new AssertionError(e.getCause());
    }
  }
}
