<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tadpole</groupId>
    <artifactId>tadpole</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>tadpole-debugger</artifactId>

  <dependencies>
    <dependency>
      <groupId>tadpole</groupId>
      <artifactId>tadpole-make</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
