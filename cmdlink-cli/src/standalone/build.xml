<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the standalone distribution for this machine's platform, which is the plain distribution with its own
     Java runtime. Also packs both distributions for npm and for Python. -->
<project name="standalone" default="pack">
  <property name="plain" location="${target}/cmdlink"/>
  <property name="work" location="${target}/standalone"/>
  <property name="home" location="${work}/cmdlink"/>
  <property name="main" value="org.cmdlink/org.cmdlink.cli.Main"/>
  <property name="programs" value="**/bin/*,**/jspawnhelper"/>
  <!-- The modules that the plugins share with the hooks of "rewrite", as they are in the jar of cmdlink-core. -->
  <property name="shared" location="${work}/module/org/cmdlink/internal/site"/>

  <import file="wheels.xml"/>

  <!-- The platform's names in Node's process.platform and process.arch. -->
  <condition property="os" value="win32"><os family="windows"/></condition>
  <condition property="os" value="darwin"><os family="mac"/></condition>
  <condition property="os" value="linux" else="${os.name}"><os name="Linux"/></condition>
  <condition property="cpu" value="x64"><matches string="${os.arch}" pattern="^(amd64|x86_64)$"/></condition>
  <condition property="cpu" value="arm64" else="${os.arch}"><os arch="aarch64"/></condition>

  <target name="module">
    <delete dir="${work}"/>
    <unzip dest="${work}/module">
      <fileset dir="${plain}/lib" includes="*.jar"/>
      <patternset excludes="META-INF/**,module-info.class"/>
    </unzip>
    <exec executable="${java.home}/bin/javac" failonerror="true">
      <arg value="-d"/>
      <arg file="${work}/module"/>
      <arg file="module-info.java"/>
    </exec>
  </target>

  <target name="runtime" depends="module">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules org.cmdlink --no-header-files --no-man-pages"/>
      <arg value="--module-path=${work}/module"/>
      <arg value="--output=${home}/runtime"/>
    </exec>
    <copy todir="${home}">
      <fileset dir="${plain}" excludes="lib/**"/>
    </copy>
    <chmod file="${home}/bin/cmdlink" perm="755"/>
    <concat destfile="${home}/runtime/legal/libraries.txt" fixlastline="true" encoding="UTF-8" outputencoding="UTF-8">
      <restrict>
        <archives>
          <zips><fileset dir="${plain}/lib" includes="*.jar"/></zips>
        </archives>
        <name regex="^META-INF/.*(LICENSE|NOTICE)[^/]*$"/>
      </restrict>
    </concat>
  </target>

  <!-- Builds the class data sharing archive, with the same steps as archive_classes in bin/cmdlink. -->
  <target name="classes" depends="runtime">
    <exec executable="${home}/runtime/bin/java" dir="${plain}/lib/.sample" output="${work}/sample.log" failonerror="true">
      <arg value="-XX:DumpLoadedClassList=${work}/classes.txt"/>
      <arg line="-m ${main} verify --fail-on never"/>
    </exec>
    <exec executable="${home}/runtime/bin/java" output="${work}/archive.log" failonerror="true">
      <arg line="-Xshare:dump -XX:+IgnoreUnrecognizedVMOptions -XX:+AOTClassLinking"/>
      <arg value="-XX:SharedClassListFile=${work}/classes.txt"/>
      <arg line="-m ${main}"/>
    </exec>
  </target>

  <target name="pack" depends="classes,wheels">
    <copy todir="${work}/npm" encoding="UTF-8">
      <fileset dir="../npm"/>
      <filterset>
        <filter token="version" value="${version}"/>
        <filter token="os" value="${os}"/>
        <filter token="cpu" value="${cpu}"/>
      </filterset>
    </copy>
    <delete dir="${target}/npm"/>
    <mkdir dir="${target}/npm"/>
    <parallel>
      <pack file="${target}/cmdlink-${version}-${os}-${cpu}.tar.gz" from="${home}" as="cmdlink"/>
      <pack file="${target}/npm/cmdlink-${os}-${cpu}-${version}.tgz" from="${home}" as="package">
        <tarfileset dir="${work}/npm/platform" prefix="package"/>
      </pack>
    </parallel>
    <pack file="${target}/npm/cmdlink-${version}.tgz" from="${plain}" as="package">
      <tarfileset dir="${work}/npm/cmdlink" prefix="package" filemode="755"/>
      <tarfileset dir="${shared}/hooks/cmdlink_hook" prefix="package"/>
    </pack>
  </target>

  <macrodef name="pack">
    <attribute name="file"/>
    <attribute name="from"/>
    <attribute name="as"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <tar destfile="@{file}" compression="gzip" longfile="posix">
        <tarfileset dir="@{from}" prefix="@{as}" excludes="${programs}"/>
        <tarfileset dir="@{from}" prefix="@{as}" includes="${programs}" filemode="755"/>
        <more/>
      </tar>
    </sequential>
  </macrodef>
</project>
