<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the standalone distribution for this machine's platform, which is the plain distribution with its own Java
     runtime. build.xml imports this file. -->
<project name="runtime" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="main" value="org.cmdlink/org.cmdlink.cli.Main"/>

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
    <!-- From a folder, jlink would take the files in an order that depends on the file system. -->
    <zip destfile="${work}/module.jar" basedir="${work}/module" compress="false"/>
  </target>

  <target name="runtime" depends="module">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules org.cmdlink --no-header-files --no-man-pages"/>
      <arg value="--module-path=${work}/module.jar"/>
      <arg value="--output=${home}/runtime"/>
    </exec>
    <copy todir="${home}">
      <fileset dir="${plain}" excludes="lib/**,${notices}"/>
    </copy>
    <chmod file="${home}/bin/cmdlink" perm="755"/>
    <notices of="${home}">
      <arg file="${plain}/lib"/>
    </notices>
  </target>

  <!-- Records what a check of the sample project loads, so that every later run starts faster. JDK 25 writes an
       ahead-of-time cache. An older JDK writes a class data sharing archive, as archive_classes in bin/cmdlink does. -->
  <target name="archive-classes" depends="runtime">
    <condition property="aot"><javaversion atleast="25"/></condition>
    <exec executable="${home}/runtime/bin/java" dir="${plain}/lib/.sample" output="${work}/sample.log" failonerror="true">
      <!-- Cached adapters are machine code, which may need instructions that only this machine's processor has.
           Method profiles make a run slower, as docs/performance.md shows. -->
      <arg if:set="aot" line="-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTRecordTraining"/>
      <arg if:set="aot" value="-XX:AOTCacheOutput=${home}/runtime/lib/cmdlink.aot"/>
      <arg unless:set="aot" value="-XX:DumpLoadedClassList=${work}/classes.txt"/>
      <arg line="-m ${main} verify --fail-on never"/>
    </exec>
    <exec unless:set="aot" executable="${home}/runtime/bin/java" output="${work}/archive.log" failonerror="true">
      <arg line="-Xshare:dump -XX:+IgnoreUnrecognizedVMOptions -XX:+AOTClassLinking"/>
      <arg value="-XX:SharedClassListFile=${work}/classes.txt"/>
      <arg line="-m ${main}"/>
    </exec>
    <set-timestamps in="${home}"/>
  </target>
</project>
