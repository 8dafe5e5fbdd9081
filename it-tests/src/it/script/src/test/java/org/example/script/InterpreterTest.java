package org.example.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.headway.runtime.SkippedToken;
import org.headway.runtime.SyntaxException;
import org.junit.jupiter.api.Test;

class InterpreterTest {
  @Test
  void runsTheTour() throws IOException {
    assertThat(run(Files.readString(Path.of("tour.script"))))
        .containsExactly("25! = 15511210043330985984000000", "1 apple for $3", "2 apples for $6");
  }

  @Test
  void operatorsBindAsDeclared() {
    assertThat(run("print 1 + 2 * -3 - 4; print !false && 1 < 2 || 1 / 0 == 0;"))
        .containsExactly("-9", "true");
    assertThat(run("fun f() { return 2; } fun g() { return f; } print -g()() % 3;"))
        .containsExactly("-2");
  }

  @Test
  void anElseGoesToTheNearestIf() {
    assertThat(run("if (true) if (false) print 1; else print 2;")).containsExactly("2");
    assertThat(run("if (false) while (false) if (true) print 1; else print 2;")).isEmpty();
  }

  @Test
  void aStringKeepsWhatWouldBeSkippedInCode() {
    assertThat(run("{ print \" a // b /* c */ } \\${d}\\t\\\" ${ 1 /* e */ }\"; }"))
        .containsExactly(" a // b /* c */ } ${d}\t\" 1");
  }

  @Test
  void softKeywordsAreNamesToo() {
    assertThat(run("let let = 1; let fun = 2; fun = let + fun; print fun;")).containsExactly("3");
  }

  @Test
  void commentsCanBeReachedFromTheTree() {
    ScriptTree.Program program = ScriptTree.Program.parse("print 1;\n// Two.\nprint 2;");
    assertThat(program.statement().get(1).tree().skippedBefore())
        .map(SkippedToken::text)
        .containsExactly("// Two.");
  }

  @Test
  void errorsHaveTheirPlace() {
    assertThatExceptionOfType(SyntaxException.class)
        .isThrownBy(() -> run("print 1;\nprint 1 < 2 < 3;"))
        .withMessageStartingWith("2:13: ");
    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> run("{ let x = 1; }\nprint \"${x}\";"))
        .withMessage("2:10: 'x' is not defined");
    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> run("print 1 + true;"))
        .withMessage("1:11: expected a number, found true");
  }

  private static List<String> run(String source) {
    assertThat(new ScriptParser().parse(source).isAmbiguous()).isFalse();
    List<String> lines = new ArrayList<>();
    Interpreter.run(source, lines::add);
    return lines;
  }
}
