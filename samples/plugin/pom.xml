<?xml version="1.0" encoding="UTF-8"?>
<!--
  A CDK program that uses Switchback. Run "mvn install -DskipTests" once in Switchback's source tree, then here:
    mvn -q compile exec:java -Dexec.args="../ar13.xyz minima.sdf"
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>explore-to-sdf</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <exec.mainClass>example.ExploreToSdf</exec.mainClass>
  </properties>

  <dependencies>
    <!-- The explorer, and an XYZ reader for CDK's ReaderFactory. For the explorer alone, take switchback-plugin. -->
    <dependency>
      <groupId>org.switchback</groupId>
      <artifactId>switchback-io</artifactId>
      <version>1.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
      </plugin>
    </plugins>
  </build>
</project>
