<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.safetystock</groupId>
    <artifactId>inventory-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>inventory-book</artifactId>
  <description>The order book: orders, receipts and placed plans in one SQLite file.</description>

  <dependencies>
    <dependency>
      <groupId>org.safetystock</groupId>
      <artifactId>inventory-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.safetystock</groupId>
      <artifactId>inventory-model-fixedperiod</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
