package org.example.calc;

import java.util.Scanner;
import org.headway.runtime.SyntaxException;

/** Answers each line of standard input. */
public final class Calculator {
  private Calculator() {}

  public static void main(String[] args) {
    Scanner lines = new Scanner(System.in);
    while (lines.hasNextLine()) {
      System.out.println(answer(lines.nextLine()));
    }
  }

  /** The value of an expression, or what is wrong with it. */
  public static String answer(String line) {
    try {
      return CalcTree.Expr.parse(line).accept(new Evaluator()).toString();
    } catch (SyntaxException | ArithmeticException e) {
      return e.getMessage();
    }
  }
}
