<?xml version="1.0" encoding="UTF-8"?>
<!-- Jars that tests run in server processes. They cannot be dependencies of the plugin, which builds on another Neo4j. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.directedhierarchy</groupId>
  <artifactId>test-servers</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>newest-neo4j</id>
      <dependencies>
        <dependency>
          <groupId>org.neo4j</groupId>
          <artifactId>neo4j</artifactId>
          <version>2026.08.1</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>apoc</id>
      <properties>
        <excludeTransitive>true</excludeTransitive>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.neo4j.procedure</groupId>
          <artifactId>apoc-core</artifactId>
          <version>5.26.19</version>
        </dependency>
        <dependency>
          <groupId>org.neo4j.procedure</groupId>
          <artifactId>apoc-common</artifactId>
          <version>5.26.19</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
