<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.headway</groupId>
    <artifactId>headway-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>headway-runtime</artifactId>
  <name>Headway runtime</name>
  <description>All that a generated parser needs. It depends on the JDK alone.</description>

  <properties>
    <stripped.classes>${project.build.directory}/stripped-classes</stripped.classes>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs>
            <!-- Joining strings by invokedynamic is slow to start. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <!-- Debug information would make the jar over a quarter larger, so it has a jar of its own. -->
          <execution>
            <id>strip</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <debuglevel>none</debuglevel>
              <outputDirectory>${stripped.classes}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
          </archive>
          <!-- Only the API's package has annotations that users' tools read. -->
          <excludes>
            <exclude>org/headway/runtime/*/package-info.class</exclude>
          </excludes>
        </configuration>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <classesDirectory>${stripped.classes}</classesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>debug</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>debug</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
