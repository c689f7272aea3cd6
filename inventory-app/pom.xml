<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.safetystock</groupId>
    <artifactId>inventory-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>inventory-app</artifactId>
  <description>The command line.</description>

  <dependencies>
    <dependency>
      <groupId>org.safetystock</groupId>
      <artifactId>inventory-model-fixedqty</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.safetystock</groupId>
      <artifactId>inventory-model-fixedperiod</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.safetystock</groupId>
      <artifactId>inventory-optimizer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.safetystock</groupId>
      <artifactId>inventory-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
