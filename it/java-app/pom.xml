<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>notes</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <cmdlink.version>0.1.0-SNAPSHOT</cmdlink.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cmdlink</groupId>
      <artifactId>cmdlink-runtime</artifactId>
      <version>${cmdlink.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <argLine>-Djava.awt.headless=true</argLine>
        </configuration>
      </plugin>
      <!-- Exports the commands, and then checks the links. -->
      <plugin>
        <groupId>org.cmdlink</groupId>
        <artifactId>cmdlink-maven-plugin</artifactId>
        <version>${cmdlink.version}</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>export</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- Converts the manual into the application's classes. It needs the export, so it comes second. -->
      <plugin>
        <groupId>org.asciidoctor</groupId>
        <artifactId>asciidoctor-maven-plugin</artifactId>
        <version>3.1.1</version>
        <dependencies>
          <dependency>
            <groupId>org.cmdlink</groupId>
            <artifactId>cmdlink-asciidoctor</artifactId>
            <version>${cmdlink.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>process-asciidoc</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/help</outputDirectory>
              <!-- Swing can't lay out Asciidoctor's style sheet. -->
              <standalone>false</standalone>
              <attributes>
                <showtitle/>
              </attributes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
