package org.headway.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;

/** Jackson on JSON: what a parser written for one format can do. */
public class JacksonBenchmark extends PeerBenchmark {

  @Param("0")
  public int values;

  private final ObjectMapper mapper = new ObjectMapper();

  @Benchmark
  public JsonNode tree() throws IOException {
    return mapper.readTree(document.text());
  }

  @TearDown
  public void check() throws IOException {
    Agreement.check("Jackson's number of values", values, size(tree()));
  }

  private static int size(JsonNode node) {
    return 1 + node.valueStream().mapToInt(JacksonBenchmark::size).sum();
  }
}
