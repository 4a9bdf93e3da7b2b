<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the plain and the standalone distribution for npm. build.xml imports this file. -->
<project name="npm">
  <target name="npm" depends="archive-classes">
    <condition property="libc.family" value="none"><not><os name="Linux"/></not></condition>
    <condition property="libc.family" value="glibc" else="musl"><matches string="${libc}" pattern="^glibc "/></condition>
    <copy todir="${work}/npm" encoding="UTF-8">
      <mappedresources>
        <fileset dir="${plugins}/node" includes="*.cjs,*.cts,package.json,README.md"/>
        <globmapper from="*" to="cmdlink/*"/>
      </mappedresources>
      <fileset dir="." includes="npm-platform/*"/>
      <filterset>
        <filter token="version" value="${version}"/>
        <filter token="os" value="${os}"/>
        <filter token="cpu" value="${cpu}"/>
        <filter token="libc" value="${libc.family}"/>
        <filter token="licences.plain" value="${licences.plain}"/>
        <filter token="licences.standalone" value="${licences.standalone}"/>
      </filterset>
    </copy>
    <!-- Outside Linux, npm would refuse a package that names any C library. -->
    <replaceregexp file="${work}/npm/npm-platform/package.json" match=" *.libc.: \[.none.\],\n" replace="" encoding="UTF-8"/>
    <set-timestamps in="${work}/npm"/>
    <delete dir="${target}/npm"/>
    <mkdir dir="${target}/npm"/>
    <tarball file="${target}/npm/cmdlink-${os}-${cpu}-${version}.tgz" from="${home}" as="package">
      <tarfileset dir="${work}/npm/npm-platform" prefix="package"/>
    </tarball>
    <tarball file="${target}/npm/cmdlink-${version}.tgz" from="${plain}" as="package">
      <tarfileset dir="${work}/npm/cmdlink" prefix="package" includes="cmdlink.cjs" filemode="755"/>
      <tarfileset dir="${work}/npm/cmdlink" prefix="package" excludes="cmdlink.cjs"/>
    </tarball>
  </target>
</project>
