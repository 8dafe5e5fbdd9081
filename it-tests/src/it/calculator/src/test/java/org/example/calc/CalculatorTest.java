package org.example.calc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          1 + 2 * 3 = 7.0
          (1 + 2) * 3 = 9.0
          10 - 4 - 3 = 3.0
          8 / 4 / 2 = 1.0
          2 ^ 3 ^ 2 = 512.0
          -2 ^ 2 = -4.0
          2 ^ -1 * 3 = 1.5
          max(1, min(5, 2.5), -3) # a comment = 2.5
          """)
  void computes(String expression, String value) {
    assertThat(Calculator.answer(expression)).isEqualTo(value);
    assertThat(new CalcParser().parse(expression).isAmbiguous()).isFalse();
  }

  @Test
  void saysWhereAnErrorIs() {
    assertThat(Calculator.answer("1 + * 2")).contains("1:5", "NUMBER", "1 + * 2\n    ^");
    assertThat(Calculator.answer("1 + sin(2)")).isEqualTo("1:5: unknown function 'sin'");
  }
}
