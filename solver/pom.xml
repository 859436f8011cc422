<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.minlot</groupId>
    <artifactId>minlot-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>minlot-solver</artifactId>
  <description>The model and the fast algorithms: the jar that applications embed</description>

  <properties>
    <surefire.useModulePath>false</surefire.useModulePath>
    <!-- The tests prove that ten million periods fit in this. -->
    <argLine>-Xmx1g</argLine>
  </properties>
</project>
