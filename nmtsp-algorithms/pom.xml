<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nmtsp</groupId>
    <artifactId>nmtsp-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>nmtsp-algorithms</artifactId>
  <name>nmtsp algorithms</name>
  <description>The algorithms of the paper, guess search, metric oracles and tour improvers.</description>

  <properties>
    <stable.sources>**/algorithms/search/*.java,**/algorithms/steps/**/*.java</stable.sources>
    <!-- The properties against brute force use one thread each, so two test JVMs share them. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-lp</artifactId>
    </dependency>
    <!-- For plugins that depend on this module alone. The external oracle needs only its nmtsp-files. -->
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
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
      <artifactId>nmtsp-matching</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-exact</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
