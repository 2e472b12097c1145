<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cartons</groupId>
    <artifactId>cartons</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>harness</artifactId>
  <name>Cartons harness</name>
  <description>Runs, fuzzes, shrinks and judges solutions; the solver contract; the differential tests.</description>

  <properties>
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>cartons</groupId>
      <artifactId>model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cartons</groupId>
      <artifactId>solver-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cartons</groupId>
      <artifactId>reference-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cartons</groupId>
      <artifactId>checker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cartons</groupId>
      <artifactId>generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>cartons/examples</targetPath>
        <includes>
          <include>*/*.cpp</include>
          <include>*/*.java</include>
          <include>*/*.py</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
