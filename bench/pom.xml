<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gerve</groupId>
    <artifactId>gerve-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bench</artifactId>
  <name>GERVE benchmarks</name>

  <licenses>
    <license>
      <name>AGPL-3.0-or-later</name>
    </license>
  </licenses>

  <dependencies>
    <dependency>
      <groupId>org.gerve</groupId>
      <artifactId>simd-core</artifactId>
    </dependency>
  </dependencies>
</project>
