<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cartons</groupId>
    <artifactId>cartons</artifactId>
    <version>1.4.0</version>
  </parent>
  <artifactId>format</artifactId>
  <name>Cartons input formats</name>
  <description>Reads, generates and simplifies the inputs that a few lines describe.</description>
  <properties>
    <mutation.skip>false</mutation.skip>
    <mutation.threshold>65</mutation.threshold>
  </properties>
  <profiles>
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <targetClasses>
                <param>~cartons\.format\.(.*\.)?[A-F][^.]*</param>
              </targetClasses>
              <targetTests>
                <param>cartons.format.*</param>
              </targetTests>
              <features>
                <feature>+CLASSLIMIT(limit[2])</feature>
              </features>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
