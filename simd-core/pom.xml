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

  <artifactId>simd-core</artifactId>
  <name>GERVE core</name>

  <licenses>
    <license>
      <name>Apache-2.0</name>
    </license>
  </licenses>

  <properties>
    <excluded.tags>browser</excluded.tags>
    <vector.sources>org/gerve/internal/kernel/Vector*.java</vector.sources>
    <!-- On JDK 17 the notice about an incubating module is a warning that cannot be turned off. -->
    <vector.lint>-Xlint:all,-processing,-path,-classfile</vector.lint>
    <vector.failOnWarning>false</vector.failOnWarning>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.44.0</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.0.2</version>
    </dependency>
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
      <version>2.1</version>
    </dependency>
    <!-- Independent readers of what the reports write. -->
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.21.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The vector classes compile apart, so that no other class can depend on their module. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>${vector.sources}</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>vector</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>${vector.sources}</include>
              </includes>
              <showWarnings>false</showWarnings>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-implicit:none</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules=jdk.incubator.vector</argLine>
          <excludedGroups>${excluded.tags}</excludedGroups>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Also runs the tests that need Chromium. -->
    <profile>
      <id>desktop</id>
      <properties>
        <excluded.tags/>
      </properties>
    </profile>
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>vector</id>
                <configuration>
                  <showWarnings>true</showWarnings>
                  <failOnWarning>${vector.failOnWarning}</failOnWarning>
                  <compilerArgs combine.children="append">
                    <arg>${vector.lint}</arg>
                    <arg>${errorprone} ${nullaway}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>strict-vector-lint</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <vector.lint>-Xlint:all,-processing,-path,-classfile,-incubating</vector.lint>
        <vector.failOnWarning>true</vector.failOnWarning>
      </properties>
    </profile>
  </profiles>
</project>
