package org.example.script;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.example.script.ScriptTree.Expr;
import org.example.script.ScriptTree.Part;

/** Computes values: a BigInteger, a Boolean, a String or a Closure. One class visits two rules. */
final class Evaluator implements Expr.Visitor<Object>, Part.Visitor<String> {
  private final Scope scope;

  Evaluator(Scope scope) {
    this.scope = scope;
  }

  boolean truth(Expr expr) {
    return expect(expr, Boolean.class, "true or false");
  }

  private BigInteger number(Expr expr) {
    return expect(expr, BigInteger.class, "a number");
  }

  private <T> T expect(Expr expr, Class<T> type, String what) {
    Object value = expr.accept(this);
    if (!type.isInstance(value)) {
      throw new ScriptException(expr.tree(), "expected " + what + ", found " + value);
    }
    return type.cast(value);
  }

  @Override
  public Object visitLogical(Expr.Logical logical) {
    return logical.op().text().equals("&&")
        ? truth(logical.left()) && truth(logical.right())
        : truth(logical.left()) || truth(logical.right());
  }

  @Override
  public Object visitBinary(Expr.Binary binary) {
    String op = binary.op().text();
    if (op.equals("==") || op.equals("!=")) {
      return binary.left().accept(this).equals(binary.right().accept(this)) == op.equals("==");
    }
    BigInteger left = number(binary.left());
    BigInteger right = number(binary.right());
    if ((op.equals("/") || op.equals("%")) && right.signum() == 0) {
      throw new ScriptException(binary.op(), "division by zero");
    }
    return switch (op) {
      case "<" -> left.compareTo(right) < 0;
      case "<=" -> left.compareTo(right) <= 0;
      case ">" -> left.compareTo(right) > 0;
      case ">=" -> left.compareTo(right) >= 0;
      case "+" -> left.add(right);
      case "-" -> left.subtract(right);
      case "*" -> left.multiply(right);
      case "/" -> left.divide(right);
      case "%" -> left.remainder(right);
      default -> throw new AssertionError(op);
    };
  }

  @Override
  public Object visitUnary(Expr.Unary unary) {
    return unary.op().text().equals("-") ? number(unary.expr()).negate() : !truth(unary.expr());
  }

  @Override
  public Object visitCall(Expr.Call call) {
    Closure callee = expect(call.callee(), Closure.class, "a function");
    List<Object> arguments = call.arguments().stream().map(it -> it.accept(this)).toList();
    if (arguments.size() != callee.arity()) {
      throw new ScriptException(
          call.tree(), callee + " takes " + callee.arity() + ", not " + arguments.size());
    }
    return callee.body().apply(arguments);
  }

  @Override
  public Object visitGroup(Expr.Group group) {
    return group.expr().accept(this);
  }

  @Override
  public Object visitTemplate(Expr.Template template) {
    return template.parts().stream().map(part -> part.accept(this)).collect(Collectors.joining());
  }

  @Override
  public Object visitTruth(Expr.Truth truth) {
    return Boolean.valueOf(truth.value().text());
  }

  @Override
  public Object visitNumeral(Expr.Numeral numeral) {
    return new BigInteger(numeral.number().text());
  }

  @Override
  public Object visitVariable(Expr.Variable variable) {
    return scope.get(variable.name());
  }

  @Override
  public String visitText(Part.Text text) {
    return text.tree().text();
  }

  @Override
  public String visitEscape(Part.Escape escape) {
    String letter = escape.tree().text().substring(1);
    return switch (letter) {
      case "n" -> "\n";
      case "t" -> "\t";
      default -> letter;
    };
  }

  @Override
  public String visitHole(Part.Hole hole) {
    return hole.expr().accept(this).toString();
  }
}
