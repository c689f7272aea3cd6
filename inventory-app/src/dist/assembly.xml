<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>dist</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>src/dist/bin/inventory</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>target/inventory.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>../extensions/inventory-report/target/classes/org/safetystock/report/uplot/LICENSE</source>
      <outputDirectory>third-party/uplot</outputDirectory>
    </file>
    <file>
      <source>../extensions/inventory-web/target/classes/org/safetystock/web/preact/LICENSE</source>
      <outputDirectory>third-party/preact</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/dist</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>assembly.xml</exclude>
        <exclude>bin/inventory</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>target/dist</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>CHANGELOG.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
