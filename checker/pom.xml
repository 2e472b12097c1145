<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cartons</groupId>
    <artifactId>cartons</artifactId>
    <version>1.4.0</version>
  </parent>
  <artifactId>checker</artifactId>
  <name>Cartons checker</name>
  <description>A verdict with a witness for any answer.</description>

  <dependencies>
    <dependency>
      <groupId>cartons</groupId>
      <artifactId>model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <core.skip>false</core.skip>
  </properties>
</project>
