package org.example.calc;

import java.util.stream.DoubleStream;
import org.example.calc.CalcTree.Expr;
import org.headway.runtime.Tree;

/** Computes the value of an expression. */
final class Evaluator implements Expr.Visitor<Double> {
  @Override
  public Double visitSum(Expr.Sum sum) {
    double left = sum.left().accept(this);
    double right = sum.right().accept(this);
    return sum.op().text().equals("+") ? left + right : left - right;
  }

  @Override
  public Double visitProduct(Expr.Product product) {
    double left = product.left().accept(this);
    double right = product.right().accept(this);
    return product.op().text().equals("*") ? left * right : left / right;
  }

  @Override
  public Double visitPower(Expr.Power power) {
    return Math.pow(power.base().accept(this), power.exponent().accept(this));
  }

  @Override
  public Double visitNegation(Expr.Negation negation) {
    return -negation.expr().accept(this);
  }

  @Override
  public Double visitCall(Expr.Call call) {
    Tree name = call.name();
    DoubleStream args = call.args().stream().mapToDouble(arg -> arg.accept(this));
    return switch (name.text()) {
      case "min" -> args.min().orElseThrow();
      case "max" -> args.max().orElseThrow();
      default ->
          throw new ArithmeticException(
              name.line() + ":" + name.column() + ": unknown function '" + name.text() + "'");
    };
  }

  @Override
  public Double visitGroup(Expr.Group group) {
    return group.expr().accept(this);
  }

  @Override
  public Double visitNumber(Expr.Number number) {
    return Double.valueOf(number.number().text());
  }
}
