<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nmtsp</groupId>
    <artifactId>nmtsp-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>nmtsp-python</artifactId>
  <name>nmtsp plugins in Python</name>
  <description>Extensions that are functions in another process.</description>

  <dependencies>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-core</artifactId>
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
  </dependencies>

  <build>
    <resources>
      <!-- Python imports these from the jar, so a plugin file needs no installed package. -->
      <resource>
        <directory>../../python</directory>
        <includes><include>nmtsp/*.py</include><include>nmtsp/*.flags</include></includes>
      </resource>
    </resources>
  </build>
</project>
