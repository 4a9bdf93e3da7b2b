<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cmdlink</groupId>
    <artifactId>cmdlink-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>cmdlink-runtime</artifactId>
  <name>cmdlink runtime</name>
  <description>What an application ships to declare its commands in Java, and to run their links.</description>

  <properties>
    <!-- This must stay an automatic module. A program that only requires org.cmdlink, which is automatic too, then
         also reads the package org.cmdlink.catalog. -->
    <module.name>org.cmdlink.runtime</module.name>
  </properties>

  <dependencies>
    <!-- Applications get no dependency from this module. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>${jspecify.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <parameters>true</parameters>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
