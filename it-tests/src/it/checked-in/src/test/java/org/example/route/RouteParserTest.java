package org.example.route;

import static org.assertj.core.api.Assertions.assertThat;

import org.example.route.generated.RouteParser;
import org.junit.jupiter.api.Test;

class RouteParserTest {
  @Test
  void parsesWithTheRuntimeAlone() {
    assertThat(new RouteParser().parse("Paris to Zürich via Basel").tree().children())
        .filteredOn(child -> child.rule().equals("CITY"))
        .map(city -> city.text())
        .containsExactly("Paris", "Zürich", "Basel");
  }
}
