package org.example.script;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.example.script.ScriptTree.Program;
import org.example.script.ScriptTree.Statement;
import org.headway.runtime.Tree;

/** Runs statements in one scope. Each gives the value that it returns, if it does return. */
public final class Interpreter implements Statement.Visitor<Optional<Object>> {
  private static final Optional<Object> GO_ON = Optional.empty();

  private final Scope scope;
  private final Consumer<String> output;
  private final Evaluator evaluator;

  private Interpreter(Scope scope, Consumer<String> output) {
    this.scope = scope;
    this.output = output;
    this.evaluator = new Evaluator(scope);
  }

  /**
   * Runs a program.
   *
   * @param output takes each line that the program prints
   * @throws org.headway.runtime.SyntaxException before anything runs, if the text is no program
   * @throws ScriptException if the program goes wrong
   */
  public static void run(String source, Consumer<String> output) {
    new Interpreter(new Scope(null), output).runAll(Program.parse(source).statement());
  }

  private Optional<Object> runAll(List<Statement> statements) {
    for (Statement statement : statements) {
      Optional<Object> returned = statement.accept(this);
      if (returned.isPresent()) {
        return returned;
      }
    }
    return GO_ON;
  }

  @Override
  public Optional<Object> visitLet(Statement.Let let) {
    scope.define(let.name(), let.expr().accept(evaluator));
    return GO_ON;
  }

  @Override
  public Optional<Object> visitAssign(Statement.Assign assign) {
    scope.set(assign.name(), assign.expr().accept(evaluator));
    return GO_ON;
  }

  @Override
  public Optional<Object> visitFunction(Statement.Function function) {
    List<Tree> parameters = function.parameters();
    List<Statement> body = function.block().statement();
    Closure closure =
        new Closure(
            function.name().text(),
            parameters.size(),
            arguments -> {
              Scope local = new Scope(scope);
              for (int i = 0; i < parameters.size(); i++) {
                local.define(parameters.get(i), arguments.get(i));
              }
              return new Interpreter(local, output).runAll(body).orElse(false);
            });
    scope.define(function.name(), closure);
    return GO_ON;
  }

  @Override
  public Optional<Object> visitIf(Statement.If choice) {
    return evaluator.truth(choice.condition())
        ? choice.then().accept(this)
        : choice.otherwise().flatMap(otherwise -> otherwise.accept(this));
  }

  @Override
  public Optional<Object> visitWhile(Statement.While loop) {
    Optional<Object> returned = GO_ON;
    while (returned.isEmpty() && evaluator.truth(loop.condition())) {
      returned = loop.body().accept(this);
    }
    return returned;
  }

  @Override
  public Optional<Object> visitReturn(Statement.Return exit) {
    return Optional.of(exit.expr().accept(evaluator));
  }

  @Override
  public Optional<Object> visitPrint(Statement.Print print) {
    output.accept(print.expr().accept(evaluator).toString());
    return GO_ON;
  }

  @Override
  public Optional<Object> visitEvaluate(Statement.Evaluate evaluate) {
    evaluate.expr().accept(evaluator);
    return GO_ON;
  }

  @Override
  public Optional<Object> visitNested(Statement.Nested nested) {
    return new Interpreter(new Scope(scope), output).runAll(nested.block().statement());
  }
}
