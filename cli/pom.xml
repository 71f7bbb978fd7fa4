<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>rendez</groupId>
    <artifactId>rendez</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rendez-cli</artifactId>

  <dependencies>
    <dependency>
      <groupId>rendez</groupId>
      <artifactId>rendez-extractor</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>rendez</groupId>
      <artifactId>rendez-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
