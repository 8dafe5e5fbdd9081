package org.headway.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The last line of every file that the goal writes, by which it knows its own files even in a fresh
 * clone.
 *
 * <p>The line names the grammar and holds a digest of the file's text and of its place. So the seal
 * does not hold on a file that was edited, copied or moved, or written for another source
 * directory, and such a file is never deleted.
 */
final class Seal {
  private static final String PREFIX = "// Written by headway-maven-plugin from ";
  private static final Pattern LINE =
      Pattern.compile(Pattern.quote(PREFIX) + "((?:[\\w.*+-]|%[0-9A-F]{2})++), seal \\w+\n\\z");
  private static final int DIGITS = 16;

  private Seal() {}

  /** The source with a seal after it. */
  static String put(String source, String grammarName, String place) {
    // URL encoding keeps line ends and Unicode escapes in a file's name out of the comment.
    String name = URLEncoder.encode(grammarName, UTF_8);
    String digest = Digests.ofTexts(source, grammarName, place).substring(0, DIGITS);
    return source + PREFIX + name + ", seal " + digest + "\n";
  }

  /** The text without its seal, whole or broken, if it has one. */
  static String remove(String text) {
    return LINE.matcher(text).replaceFirst("");
  }

  /** The name of the grammar's file, if the text has a seal that holds at this place. */
  static Optional<String> grammarName(String text, String place) {
    Matcher line = LINE.matcher(text);
    if (!line.find()) {
      return Optional.empty();
    }
    return Optional.of(URLDecoder.decode(line.group(1), UTF_8))
        .filter(name -> put(text.substring(0, line.start()), name, place).equals(text));
  }
}
