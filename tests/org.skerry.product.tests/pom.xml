<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.skerry</groupId>
    <artifactId>skerry-tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.skerry.product.tests</artifactId>

  <!-- Tests of the built product and of the project's scripts. The dependencies only order the build. -->
  <dependencies>
    <dependency><groupId>org.skerry</groupId><artifactId>skerry-product</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.skerry</groupId><artifactId>skerry-site</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.skerry</groupId><artifactId>skerry-bare</artifactId><version>${project.version}</version><type>pom</type></dependency>
  </dependencies>
</project>
