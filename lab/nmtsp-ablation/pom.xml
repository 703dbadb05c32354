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

  <artifactId>nmtsp-ablation</artifactId>
  <name>nmtsp ablations</name>
  <description>Specs, workers, the trial store, statistics and the report.</description>

  <properties>
    <stable.sources>**/ablation/Study.java, **/ablation/TrialRow.java</stable.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-render</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <!-- Commons CSV's classes carry these annotations, and javac warns if it cannot read them. -->
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <version>4.10.5</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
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
    <dependency>
      <groupId>org.nmtsp</groupId>
      <artifactId>nmtsp-io</artifactId>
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
      <artifactId>nmtsp-algorithms</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The workers that tests start are as short-lived as the tests' own JVMs. -->
          <environmentVariables>
            <JAVA_TOOL_OPTIONS>-XX:TieredStopAtLevel=1</JAVA_TOOL_OPTIONS>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher's build compiles no tests, and so has no such jar. -->
    <profile>
      <id>browser</id>
      <activation>
        <property><name>!launcher</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.nmtsp</groupId>
          <artifactId>nmtsp-render</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
