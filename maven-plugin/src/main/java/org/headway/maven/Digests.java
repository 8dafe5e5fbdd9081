package org.headway.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** SHA-256 in hexadecimal. The goal tells a change by content, never by a file's date. */
final class Digests {
  private Digests() {}

  static String ofTexts(String... texts) {
    MessageDigest digest = sha256();
    for (String text : texts) {
      digest.update((text.length() + ":" + text).getBytes(UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** The digest of a file's bytes, or {@code absent}. */
  static String ofFile(Path file) throws IOException {
    return Files.isRegularFile(file)
        ? HexFormat.of().formatHex(sha256().digest(Files.readAllBytes(file)))
        : "absent";
  }

  /** One digest for jars and folders of classes. */
  static String ofClassPath(List<Path> entries) throws IOException {
    List<String> digests = new ArrayList<>();
    for (Path entry : entries) {
      try (Stream<Path> files = Files.walk(entry)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          digests.add(ofFile(file));
        }
      }
    }
    return ofTexts(digests.toArray(String[]::new));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }
}
