<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>package</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- Weka's package manager looks for Description.props at the root. -->
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/package</directory>
      <outputDirectory/>
      <filtered>true</filtered>
    </fileSet>
    <fileSet>
      <directory>${project.build.outputDirectory}/${licenses}</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/gerve-weka.jar</source>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
  </files>
</assembly>
