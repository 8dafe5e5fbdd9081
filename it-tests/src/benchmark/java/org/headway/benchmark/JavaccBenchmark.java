package org.headway.benchmark;

import java.io.StringReader;
import java.util.List;
import org.headway.benchmark.javacc.JsonParser;
import org.headway.benchmark.javacc.ParseException;
import org.headway.benchmark.javacc.Token;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** JavaCC on JSON. A node is the list of its children, which is the least that a tree can be. */
public class JavaccBenchmark extends PeerBenchmark {

  @Benchmark
  public Object tree() throws ParseException {
    return new JsonParser(new StringReader(document.text())).document();
  }

  @TearDown
  public void check() throws ParseException {
    Agreement.check("JavaCC's tree", document.weight(), weight(tree()));
  }

  private static long weight(Object node) {
    return 1
        + (node instanceof Token token
            ? token.image.length()
            : ((List<?>) node).stream().mapToLong(JavaccBenchmark::weight).sum());
  }
}
