package org.headway.generator.read.foreign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.headway.generator.diagnostic.Diagnostics;
import org.headway.generator.diagnostic.Place;
import org.headway.generator.diagnostic.Source;
import org.headway.generator.text.SourceFiles;
import org.headway.generator.text.TextFiles;

/** Finds the files that belong to a grammar without its giving their paths. */
public final class Neighbours {
  private Neighbours() {}

  /**
   * The first of some files that exists. That none does is no error; one that cannot be read is.
   *
   * @param paths relative to the folder of the file that {@code place} is in
   */
  public static Optional<Source> read(
      Place place, List<String> paths, SourceFiles files, Diagnostics diagnostics) {
    for (String path : paths) {
      try {
        Path file = Path.of(place.source().name()).resolveSibling(path);
        if (Files.isRegularFile(file)) {
          return files.read(file.normalize());
        }
      } catch (InvalidPathException noFileHasThisName) {
        return Optional.empty();
      } catch (IOException e) {
        diagnostics.error(
            ForeignCode.MISSING_FILE, place, "cannot read " + path + ": " + TextFiles.reason(e));
        return Optional.empty();
      }
    }
    return Optional.empty();
  }
}
