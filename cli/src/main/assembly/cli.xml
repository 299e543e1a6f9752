<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>cli</id>
  <baseDirectory>directed-hierarchy</baseDirectory>
  <files>
    <file>
      <source>src/main/dist/hierarchy</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/dist/hierarchy.cmd</source>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>src/main/dist/README.txt</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../test-data</directory>
      <outputDirectory>samples</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>org.directedhierarchy:*</exclude>
        <!-- The plugin's jar holds these. -->
        <exclude>org.ejml:*</exclude>
        <exclude>org.hipparchus:*</exclude>
        <exclude>com.cronutils:*</exclude>
        <exclude>org.apiguardian:*</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>plugins</outputDirectory>
      <outputFileNameMapping>directed-hierarchy.jar</outputFileNameMapping>
      <includes>
        <include>org.directedhierarchy:directed-hierarchy:jar</include>
      </includes>
    </dependencySet>
    <!-- Last, since the launcher takes this jar as the sign of a finished build. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>directed-hierarchy-cli.jar</outputFileNameMapping>
      <includes>
        <include>org.directedhierarchy:directed-hierarchy-cli:jar</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
