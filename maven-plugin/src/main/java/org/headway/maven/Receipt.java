package org.headway.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What generating one grammar read and wrote.
 *
 * @param execution the id of the last execution of the goal that took this grammar
 * @param setup a digest of the generator and its options
 * @param inputs the digest of each file read, by its absolute path
 * @param outputs the digest of each file written, by its name in the output folder
 * @param warnings shown again by every build that finds the parser up to date
 */
record Receipt(
    String execution,
    String setup,
    Map<String, String> inputs,
    Map<String, String> outputs,
    List<String> warnings) {

  /** Whether generating again would give the files that are there. */
  boolean isCurrent(String currentSetup, OutputFolder folder) throws IOException {
    for (Map.Entry<String, String> input : inputs.entrySet()) {
      if (!Digests.ofFile(Path.of(input.getKey())).equals(input.getValue())) {
        return false;
      }
    }
    for (Map.Entry<String, String> output : outputs.entrySet()) {
      if (!folder.holds(output.getKey(), output.getValue())) {
        return false;
      }
    }
    return setup.equals(currentSetup);
  }

  Receipt takenBy(String newExecution) {
    return new Receipt(newExecution, setup, inputs, outputs, warnings);
  }
}
