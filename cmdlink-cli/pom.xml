<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cmdlink</groupId>
    <artifactId>cmdlink-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>cmdlink-cli</artifactId>
  <name>cmdlink command line</name>
  <description>The command cmdlink, for projects that have no Maven.</description>

  <properties>
    <module.name>org.cmdlink.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cmdlink</groupId>
      <artifactId>cmdlink-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cmdlink</groupId>
      <artifactId>cmdlink-lsp</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.cmdlink.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <useUniqueVersions>false</useUniqueVersions>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
        <executions>
          <execution>
            <id>folder</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>cmdlink</finalName>
              <descriptors>
                <descriptor>src/packaging/folder.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <!-- Otherwise a library of an earlier build would stay in the folder, and be packed. -->
          <execution>
            <id>empty-folder</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/cmdlink"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>plain</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant dir="src/packaging" target="plain" inheritAll="false">
                  <property name="tools" refid="maven.plugin.classpath"/>
                  <property name="target" value="${project.build.directory}"/>
                  <property name="timestamp" value="${project.build.outputTimestamp}"/>
                  <property name="version" value="${project.version}"/>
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

  <profiles>
    <!-- Builds the standalone distribution, which bundles a Java runtime, the npm packages and the wheels. -Dquick skips them. -->
    <profile>
      <id>standalone</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>standalone</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <ant dir="src/packaging" target="standalone" inheritAll="false">
                      <property name="tools" refid="maven.plugin.classpath"/>
                      <property name="target" value="${project.build.directory}"/>
                      <property name="timestamp" value="${project.build.outputTimestamp}"/>
                      <property name="version" value="${project.version}"/>
                    </ant>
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
