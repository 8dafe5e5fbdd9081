package org.headway.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.antlr.v4.Tool;

/** The two steps that make a parser with ANTLR. */
final class AntlrBuild {
  private AntlrBuild() {}

  static void generate(List<Path> grammars, Path folder) {
    List<String> arguments =
        new ArrayList<>(List.of("-o", folder.toString(), "-encoding", "UTF-8"));
    arguments.addAll(List.of("-Xexact-output-dir", "-no-listener"));
    grammars.forEach(grammar -> arguments.add(grammar.toString()));
    Tool tool = new Tool(arguments.toArray(String[]::new));
    tool.processGrammarsOnCommandLine();
    Agreement.check("ANTLR's number of errors", 0, tool.getNumErrors());
  }

  /** Compiles a source file, and those on the class path that it uses. */
  static void compile(Path source, String classPath) {
    String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-cp", classPath, source.toString()};
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments);
    Agreement.check("javac's status", 0, status);
  }
}
