<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cartons</groupId>
    <artifactId>cartons</artifactId>
    <version>1.4.0</version>
  </parent>
  <artifactId>generator</artifactId>
  <name>Cartons generator</name>
  <description>Seeded input families, every small instance, and the test suite.</description>

  <dependencies>
    <dependency>
      <groupId>cartons</groupId>
      <artifactId>model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
