<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.cmdlink.it</groupId>
  <artifactId>fail-at-end</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <cmdlink.reports>sarif,junit,github</cmdlink.reports>
  </properties>

  <modules>
    <module>wrong</module>
    <module>broken</module>
    <module>sound</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.cmdlink</groupId>
        <artifactId>cmdlink-maven-plugin</artifactId>
        <version>@project.version@</version>
      </plugin>
    </plugins>
  </build>
</project>
