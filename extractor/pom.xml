<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>rendez</groupId>
    <artifactId>rendez</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rendez-extractor</artifactId>

  <dependencies>
    <dependency>
      <groupId>rendez</groupId>
      <artifactId>rendez-grammars</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>rendez</groupId>
      <artifactId>rendez-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
