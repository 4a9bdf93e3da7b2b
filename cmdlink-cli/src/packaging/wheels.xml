<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the plain and the standalone distribution as Python wheels. build.xml imports this file. -->
<project name="wheels">
  <!-- Sets a property to a text in which a regular expression is replaced. -->
  <macrodef name="replaced">
    <attribute name="property"/>
    <attribute name="text"/>
    <attribute name="pattern"/>
    <attribute name="with"/>
    <sequential>
      <loadresource property="@{property}">
        <string value="@{text}"/>
        <filterchain><tokenfilter><replaceregex pattern="@{pattern}" replace="@{with}"/></tokenfilter></filterchain>
      </loadresource>
    </sequential>
  </macrodef>

  <!-- A wheel for Linux needs the glibc of the machine that built its Java runtime, or a newer one (PEP 600). -->
  <target name="wheel-platform">
    <replaced property="glibc" text="${libc}" pattern="^glibc (\d+)\.(\d+).*" with="\1_\2"/>
    <replaced property="macos" text="${os.version}" pattern="^(\d+).*" with="\1_0"/>
    <condition property="machine" value="amd64"><and><os family="windows"/><equals arg1="${cpu}" arg2="x64"/></and></condition>
    <condition property="machine" value="x86_64"><equals arg1="${cpu}" arg2="x64"/></condition>
    <condition property="machine" value="${os.arch}" else="${cpu}"><os name="Linux"/></condition>
    <condition property="platform" value="win_${machine}"><os family="windows"/></condition>
    <condition property="platform" value="macosx_${macos}_${machine}"><os family="mac"/></condition>
    <condition property="platform" value="manylinux_${glibc}_${machine}" else="${os}_${machine}">
      <matches string="${libc}" pattern="^glibc "/>
    </condition>
  </target>

  <target name="wheels" depends="archive-classes,wheel-platform">
    <replaced property="wheel.version" text="${version}" pattern="-SNAPSHOT$" with=".dev0"/>
    <delete dir="${target}/python"/>
    <mkdir dir="${target}/python"/>
    <wheel from="${plain}" platform="any" pure="true" license="${licences.plain}"/>
    <wheel from="${home}" platform="${platform}" pure="false" license="${licences.standalone}"/>
  </target>

  <macrodef name="wheel">
    <attribute name="from"/>
    <attribute name="platform"/>
    <attribute name="pure"/>
    <attribute name="license"/>
    <sequential>
      <local name="content"/>
      <property name="content" location="${work}/wheel-@{platform}"/>
      <copy todir="${content}/cmdlink">
        <fileset dir="${plugins}/python/cmdlink" includes="*.py"/>
      </copy>
      <copy todir="${content}/cmdlink/program">
        <fileset dir="@{from}"/>
      </copy>
      <copy todir="${content}/cmdlink-${wheel.version}.dist-info" encoding="UTF-8">
        <fileset dir="${plugins}/python/dist-info"/>
        <filterset>
          <filter token="version" value="${wheel.version}"/>
          <filter token="platform" value="@{platform}"/>
          <filter token="pure" value="@{pure}"/>
          <filter token="license" value="@{license}"/>
        </filterset>
      </copy>
      <copy todir="${content}/cmdlink-${wheel.version}.dist-info">
        <fileset dir="@{from}" includes="LICENSE,${notices}"/>
      </copy>
      <java classname="org.cmdlink.packaging.WheelRecord" classpath="${tools}" fork="true" failonerror="true">
        <arg file="${content}"/>
        <arg value="cmdlink-${wheel.version}.dist-info/RECORD"/>
      </java>
      <zip destfile="${target}/python/cmdlink-${wheel.version}-py3-none-@{platform}.whl" filesonly="true"
           modificationtime="${zip.time}">
        <zipfileset dir="${content}" includes="${programs}" filemode="755"/>
        <zipfileset dir="${content}" excludes="${programs}"/>
      </zip>
    </sequential>
  </macrodef>
</project>
