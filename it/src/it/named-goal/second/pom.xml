<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cmdlink.it</groupId>
    <artifactId>named-goal</artifactId>
    <version>1</version>
  </parent>
  <artifactId>second</artifactId>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.cmdlink</groupId>
        <artifactId>cmdlink-maven-plugin</artifactId>
        <configuration>
          <excludes>draft.md</excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
