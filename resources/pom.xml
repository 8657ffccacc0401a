<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quell</groupId>
    <artifactId>quell</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>quell-resources</artifactId>
  <description>Themes, icons, colour maps, the demo sites' descriptions and the manual</description>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.basedir}/..</directory>
        <targetPath>org/quell/manual</targetPath>
        <includes>
          <include>README.md</include>
          <include>LICENSE</include>
          <include>CITATION.cff</include>
          <include>docs/**/*.md</include>
          <include>docs/**/*.png</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
