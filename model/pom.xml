<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cartons</groupId>
    <artifactId>cartons</artifactId>
    <version>1.4.0</version>
  </parent>
  <artifactId>model</artifactId>
  <name>Cartons model</name>
  <description>Instances, answers, the text format and the Solver interface.</description>

  <properties>
    <core.skip>false</core.skip>
  </properties>
</project>
