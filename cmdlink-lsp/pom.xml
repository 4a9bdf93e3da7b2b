<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cmdlink</groupId>
    <artifactId>cmdlink-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>cmdlink-lsp</artifactId>
  <name>cmdlink language server</name>
  <description>The language server behind cmdlink lsp, and its extension for VS Code.</description>

  <properties>
    <module.name>org.cmdlink.lsp</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cmdlink</groupId>
      <artifactId>cmdlink-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>0.24.0</version>
    </dependency>
    <!-- LSP4J depends on a range of Gson versions. Pinning one keeps the build reproducible. -->
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.1</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Packs the VS Code extension. This profile is active once npm has installed the tool in src/vsix. -->
    <profile>
      <id>vsix</id>
      <activation>
        <file>
          <exists>src/vsix/node_modules</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>vsix</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <ant dir="src/vsix" inheritAll="false">
                      <property name="tools" refid="maven.plugin.classpath"/>
                      <property name="target" value="${project.build.directory}"/>
                    </ant>
                  </target>
                </configuration>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.cmdlink</groupId>
                <artifactId>cmdlink-packaging</artifactId>
                <version>${project.version}</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
