package org.headway.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.FileUtils;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** A project in a folder, on which tests run the goal as Maven would. */
final class Project {
  static final String GRAMMARS = "src/main/headway/";
  static final String OUTPUT = "target/generated-sources/headway/";

  final MavenProject maven = new MavenProject();
  final List<String> log = new ArrayList<>();
  BuildContext ide = new DefaultBuildContext();
  private final Path root;

  Project(Path root) throws IOException {
    this.root = root;
    maven.setFile(root.resolve("pom.xml").toFile());
    maven.getBuild().setDirectory(root.resolve("target").toString());
    write("generator.jar", "one release");
  }

  Path path(String file) {
    return root.resolve(file);
  }

  void write(String file, String text) throws IOException {
    Files.createDirectories(path(file).getParent());
    Files.writeString(path(file), text);
  }

  void grammar(String file, String text) throws IOException {
    write(GRAMMARS + file, text);
  }

  String read(String file) throws IOException {
    return Files.readString(path(file));
  }

  void delete(String fileOrFolder) throws IOException {
    FileUtils.forceDelete(path(fileOrFolder).toFile());
  }

  /** The files under a folder, by their paths from it. */
  List<String> files(String folder) throws IOException {
    return Files.exists(path(folder))
        ? FileUtils.getFileNames(path(folder).toFile(), "**", null, false).stream()
            .map(name -> name.replace('\\', '/'))
            .sorted()
            .toList()
        : List.of();
  }

  /** Dates a file long ago, so that any write to it shows. */
  FileTime age(String file) throws IOException {
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(path(file), time);
    return time;
  }

  void build() throws Exception {
    build(goal -> {});
  }

  void build(Consumer<GenerateParserMojo> configuration) throws Exception {
    build("default", configuration);
  }

  /** Runs the goal, with typed trees off unless they are asked for. */
  void build(String execution, Consumer<GenerateParserMojo> configuration) throws Exception {
    DefaultArtifact jar =
        new DefaultArtifact("g", "a", "1", "runtime", "jar", "", new DefaultArtifactHandler());
    jar.setFile(path("generator.jar").toFile());
    MojoDescriptor descriptor = new MojoDescriptor();
    descriptor.setPluginDescriptor(new PluginDescriptor());
    descriptor.getPluginDescriptor().setArtifacts(List.of(jar));
    GenerateParserMojo goal =
        new GenerateParserMojo(maven, new MojoExecution(descriptor, execution), ide);
    goal.typedTrees = false;
    goal.setLog(new RecordingLog());
    configuration.accept(goal);
    log.clear();
    goal.execute();
  }

  private final class RecordingLog extends SystemStreamLog {
    @Override
    public void info(CharSequence text) {
      log.add(text.toString());
    }

    @Override
    public void warn(CharSequence text) {
      log.add("WARNING " + text);
    }

    @Override
    public void error(CharSequence text) {
      log.add("ERROR " + text);
    }
  }
}
