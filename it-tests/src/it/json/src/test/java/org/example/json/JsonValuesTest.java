package org.example.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.headway.runtime.SyntaxException;
import org.junit.jupiter.api.Test;

class JsonValuesTest {
  @Test
  void readsNestedValues() {
    assertThat(JsonValues.read("{\"a\": [-1.5e3, true, null], \"b\": {}, \"c\": []}"))
        .isEqualTo(
            Map.of(
                "a", Arrays.asList(new BigDecimal("-1.5e3"), true, null),
                "b", Map.of(),
                "c", List.of()));
  }

  @Test
  void readsEscapes() {
    assertThat(JsonValues.read("\"\\\"a\\n\\/\\u00e9\"")).isEqualTo("\"a\n/é");
  }

  @Test
  void pointsAtWhatFollowsATrailingComma() {
    assertThatThrownBy(() -> JsonValues.read("[1,\n 2,]"))
        .isInstanceOf(SyntaxException.class)
        .hasMessageStartingWith("2:4: ");
  }
}
