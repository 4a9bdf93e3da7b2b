<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.cmdlink.it</groupId>
  <artifactId>no-resolution</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <!-- There is no such artifact, so any attempt to resolve it would fail the build. -->
    <dependency>
      <groupId>org.cmdlink.it</groupId>
      <artifactId>never-published</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.cmdlink</groupId>
        <artifactId>cmdlink-maven-plugin</artifactId>
        <version>@project.version@</version>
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
