<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cartons</groupId>
    <artifactId>cartons</artifactId>
    <version>1.4.0</version>
  </parent>
  <artifactId>solver-core</artifactId>
  <name>Cartons solvers</name>
  <description>The counting solver and three correct variants.</description>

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
