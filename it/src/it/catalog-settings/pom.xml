<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.cmdlink.it</groupId>
  <artifactId>catalog-settings</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.cmdlink</groupId>
        <artifactId>cmdlink-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <excludes>nothing.md</excludes>
          <markups>
            <note>rst</note>
          </markups>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
