<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the plain distribution, which needs an installed Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>folder</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/main/sample</directory>
      <!-- Hidden, so that a project which keeps cmdlink among its files does not check it. -->
      <outputDirectory>lib/.sample</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>cmdlink.jar</destName>
    </file>
    <file>
      <source>../LICENSE</source>
    </file>
    <file>
      <source>../docs/cmdlink.schema.json</source>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <outputFileNameMapping>${artifact.artifactId}-${artifact.baseVersion}.jar</outputFileNameMapping>
    </dependencySet>
  </dependencySets>
</assembly>
