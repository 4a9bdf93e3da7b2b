<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the command line. Maven has laid out the plain distribution in ${target}/cmdlink, and passes the properties
     target, version, timestamp and tools, which is the class path of cmdlink-packaging. Every file in a package gets
     the same timestamp, so that two builds of one commit are identical. -->
<project name="packages">
  <property name="plain" location="${target}/cmdlink"/>
  <property name="work" location="${target}/standalone"/>
  <property name="home" location="${work}/cmdlink"/>
  <property name="programs" value="**/bin/*,**/jspawnhelper"/>
  <property name="notices" value="THIRD-PARTY-NOTICES.txt"/>
  <property name="licences.plain" value="Apache-2.0 AND BSD-2-Clause AND BSD-3-Clause AND EPL-2.0 AND MIT"/>
  <property name="licences.standalone" value="${licences.plain} AND GPL-2.0-only WITH Classpath-exception-2.0"/>
  <property name="plugins" location="../../../plugins"/>

  <import file="runtime.xml"/>
  <import file="npm.xml"/>
  <import file="wheels.xml"/>

  <!-- The platform's names in Node's process.platform and process.arch. -->
  <condition property="os" value="win32"><os family="windows"/></condition>
  <condition property="os" value="darwin"><os family="mac"/></condition>
  <condition property="os" value="linux" else="${os.name}"><os name="Linux"/></condition>
  <condition property="cpu" value="x64"><matches string="${os.arch}" pattern="^(amd64|x86_64)$"/></condition>
  <condition property="cpu" value="arm64" else="${os.arch}"><os arch="aarch64"/></condition>

  <!-- Sets libc to a text such as "glibc 2.36". -->
  <exec executable="getconf" osfamily="unix" failifexecutionfails="false" outputproperty="libc" errorproperty="libc.error">
    <arg value="GNU_LIBC_VERSION"/>
  </exec>

  <!-- A zip file stores local times. Ant reads an ISO time as UTC and converts it to the build's time zone, but it takes a
       time in the American format as it is. -->
  <property name="ant.tstamp.now.iso" value="${timestamp}"/>
  <tstamp><format property="zip.time" pattern="MM/dd/yyyy hh:mm a" timezone="UTC" locale="en,US"/></tstamp>

  <!-- Writes the third-party notice of a distribution, and fails if a library has none. -->
  <macrodef name="notices">
    <attribute name="of"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <java classname="org.cmdlink.packaging.ThirdPartyNotices" classpath="${tools}" fork="true" failonerror="true">
        <arg file="@{of}/${notices}"/>
        <arg file="@{of}"/>
        <more/>
      </java>
    </sequential>
  </macrodef>

  <!-- Packs a distribution as a .tar.gz file, under the folder name "as". -->
  <macrodef name="tarball">
    <attribute name="file"/>
    <attribute name="from"/>
    <attribute name="as"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <delete file="@{file}"/>
      <tar destfile="@{file}" compression="gzip" longfile="posix">
        <tarfileset dir="@{from}" prefix="@{as}" excludes="${programs}"/>
        <tarfileset dir="@{from}" prefix="@{as}" includes="${programs}" filemode="755"/>
        <more/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="set-timestamps">
    <attribute name="in"/>
    <sequential>
      <touch datetime="${timestamp}" pattern="yyyy-MM-dd'T'HH:mm:ssX">
        <fileset dir="@{in}"/>
        <dirset dir="@{in}"/>
      </touch>
    </sequential>
  </macrodef>

  <target name="plain">
    <notices of="${plain}"/>
    <set-timestamps in="${plain}"/>
    <tarball file="${target}/cmdlink-${version}.tar.gz" from="${plain}" as="cmdlink"/>
    <delete file="${target}/cmdlink-${version}.zip"/>
    <zip destfile="${target}/cmdlink-${version}.zip" modificationtime="${zip.time}">
      <zipfileset dir="${plain}" prefix="cmdlink" excludes="${programs}"/>
      <zipfileset dir="${plain}" prefix="cmdlink" includes="${programs}" filemode="755"/>
    </zip>
  </target>

  <target name="standalone" depends="archive-classes,npm,wheels">
    <tarball file="${target}/cmdlink-${version}-${os}-${cpu}.tar.gz" from="${home}" as="cmdlink"/>
  </target>
</project>
