<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nmtsp</groupId>
    <artifactId>nmtsp-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>nmtsp-benchmarks</artifactId>
  <description>Kernels under JMH, and whole processes beside other solvers.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-io</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-matching</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-algorithms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-ablation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
