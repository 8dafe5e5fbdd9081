package org.headway.maven;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;

/**
 * Keeps the receipts of one output folder from build to build, by the paths of their grammars.
 * Losing the file costs only the time to generate again.
 *
 * <p>It is a properties file. A key is a grammar's path, a field and a name, with NUL between them,
 * which no path can hold.
 */
record ReceiptFile(Path path) {
  private static final String SEPARATOR = "\0";

  static ReceiptFile of(Path buildDirectory, OutputFolder folder) {
    String name = Digests.ofTexts(folder.root().toString(), folder.sourceDirectory().toString());
    return new ReceiptFile(buildDirectory.resolve("headway/" + name + ".properties"));
  }

  Map<String, Receipt> load() throws IOException {
    Properties properties = new Properties();
    if (Files.isRegularFile(path)) {
      try (InputStream in = Files.newInputStream(path)) {
        properties.load(in);
      } catch (IllegalArgumentException damaged) {
        return Map.of();
      }
    }
    Map<String, Map<String, Map<String, String>>> grammars = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      String[] parts = key.split(SEPARATOR, -1);
      if (parts.length != 3) {
        return Map.of();
      }
      grammars
          .computeIfAbsent(parts[0], grammar -> new HashMap<>())
          .computeIfAbsent(parts[1], field -> new TreeMap<>())
          .put(parts[2], properties.getProperty(key));
    }
    Map<String, Receipt> receipts = new HashMap<>();
    grammars.forEach((grammar, fields) -> receipts.put(grammar, receipt(fields)));
    return receipts;
  }

  private static Receipt receipt(Map<String, Map<String, String>> fields) {
    Map<String, String> run = fields.getOrDefault("run", Map.of());
    return new Receipt(
        run.getOrDefault("execution", ""),
        run.getOrDefault("setup", ""),
        fields.getOrDefault("input", Map.of()),
        fields.getOrDefault("output", Map.of()),
        List.copyOf(fields.getOrDefault("warning", Map.of()).values()));
  }

  void store(Map<String, Receipt> receipts) throws IOException {
    Properties properties = new Properties();
    receipts.forEach(
        (grammar, receipt) ->
            fields(receipt)
                .forEach(
                    (field, values) ->
                        values.forEach(
                            (name, value) ->
                                properties.setProperty(
                                    String.join(SEPARATOR, grammar, field, name), value))));
    Files.createDirectories(Objects.requireNonNull(path.getParent()));
    Path draft = path.resolveSibling(path.getFileName() + ".draft");
    try (OutputStream out = Files.newOutputStream(draft)) {
      properties.store(out, null);
    }
    Files.move(draft, path, ATOMIC_MOVE);
  }

  private static Map<String, Map<String, String>> fields(Receipt receipt) {
    Map<String, String> warnings = new HashMap<>();
    for (String warning : receipt.warnings()) {
      warnings.put(String.format(Locale.ROOT, "%09d", warnings.size()), warning);
    }
    return Map.of(
        "run", Map.of("execution", receipt.execution(), "setup", receipt.setup()),
        "input", receipt.inputs(),
        "output", receipt.outputs(),
        "warning", warnings);
  }
}
