<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.procura</groupId>
    <artifactId>procura</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>with-sirius</artifactId>
  <packaging>pom</packaging>

  <!-- These tests compile against Sirius, so only its profile builds them. -->
  <profiles>
    <profile>
      <id>sirius</id>
      <modules>
        <module>org.procura.sirius.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
