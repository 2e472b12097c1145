<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cartons</groupId>
    <artifactId>cartons</artifactId>
    <version>1.4.0</version>
  </parent>
  <artifactId>harness</artifactId>
  <name>Cartons harness</name>
  <description>Runs, fuzzes, shrinks and judges solutions; the solver contract.</description>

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
      <groupId>cartons</groupId>
      <artifactId>format</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Without it, javac warns the library's users of an unknown annotation. -->
      <groupId>org.apiguardian</groupId>
      <artifactId>apiguardian-api</artifactId>
      <version>1.1.2</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <!-- Forwards for released classes, which nothing here uses. -->
              <sources>
                <source>src/main/released</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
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
