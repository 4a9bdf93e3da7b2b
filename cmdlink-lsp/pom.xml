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
    <!-- Packs the VS Code extension as a .vsix, which is a zip file. It includes the language client library, so
         this profile is active only after npm has installed that. -->
    <profile>
      <id>vsix</id>
      <activation>
        <file>
          <exists>src/main/vscode/node_modules</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <zip destfile="${project.build.directory}/cmdlink.vsix">
                      <zipfileset dir="src/main/vscode" prefix="extension" excludes=".npmrc,package-lock.json"/>
                      <zipfileset file="../LICENSE" prefix="extension"/>
                    </zip>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
