package org.example.atis;

import java.math.BigInteger;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.headway.runtime.Parser;
import org.headway.runtime.SyntaxException;
import scala.Tuple2;

/** Counts the parses of each sentence of a distributed corpus. */
public final class CountParses {
  /** Each executor loads the class and so has its own parser, which all its tasks share. */
  private static final Parser PARSER = new AtisParser();

  private CountParses() {}

  public static JavaPairRDD<String, BigInteger> of(JavaRDD<String> sentences) {
    return sentences.mapToPair(sentence -> new Tuple2<>(sentence, count(sentence)));
  }

  private static BigInteger count(String sentence) {
    try {
      return PARSER.parse(sentence).count().value();
    } catch (SyntaxException rejected) {
      return BigInteger.ZERO;
    }
  }
}
