package org.example.atis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

class CountParsesTest {
  @Test
  void everyCountIsThePublishedOne() throws IOException {
    Path file = Path.of(System.getProperty("corpora.directory"), "atis_sentences.txt");
    List<Tuple2<String, BigInteger>> published =
        Files.readAllLines(file, ISO_8859_1).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(" : ", 2))
            .map(parts -> new Tuple2<>(parts[1].strip(), new BigInteger(parts[0])))
            .toList();
    List<String> sentences = published.stream().map(Tuple2::_1).toList();
    SparkConf local =
        new SparkConf()
            .setAppName("atis")
            .setMaster("local[2]")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false");

    try (JavaSparkContext spark = new JavaSparkContext(local)) {
      assertThat(CountParses.of(spark.parallelize(sentences, 8)).collect())
          .hasSize(98)
          .containsExactlyElementsOf(published);
      assertThat(spark.sc().uiWebUrl().isEmpty()).as("the UI is off").isTrue();
      assertThat(spark.env().blockManager().blockManagerId().host()).isEqualTo("127.0.0.1");
    }
  }
}
