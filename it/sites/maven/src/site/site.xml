<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" name="Example">
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.0.0-M11</version>
  </skin>
  <body>
    <head><![CDATA[<script src="$relativePath/app.js"></script>]]></head>
  </body>
</site>
