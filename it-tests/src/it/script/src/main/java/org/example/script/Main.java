package org.example.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headway.runtime.SyntaxException;

/** Runs each file that the command line names. */
public final class Main {
  private Main() {}

  public static void main(String[] files) throws IOException {
    for (String file : files) {
      try {
        Interpreter.run(Files.readString(Path.of(file)), System.out::println);
      } catch (SyntaxException | ScriptException e) {
        System.err.println(file + ":" + e.getMessage());
        System.exit(1);
      }
    }
  }
}
