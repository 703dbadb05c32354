<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nmtsp</groupId>
    <artifactId>nmtsp-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>nmtsp-core</artifactId>
  <name>nmtsp core</name>
  <description>The engine: plugin wiring, the schedule of a run and the entry point.</description>

  <properties>
    <stable.sources>**/core/Nmtsp.java,**/core/Analysis.java</stable.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-check</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-files</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
