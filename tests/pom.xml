<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.skerry</groupId>
    <artifactId>skerry-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>skerry-tests</artifactId>
  <packaging>pom</packaging>

  <!-- The parent of the plain Surefire modules. Property tests belong in those: inside a Tycho
       test fragment, jqwik's are skipped without a word. -->
  <modules>
    <module>org.skerry.solver.tests</module>
    <module>org.skerry.core.tests</module>
    <module>org.skerry.product.tests</module>
    <module>org.skerry.ui.tests</module>
  </modules>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.13.4</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <forkCount>2</forkCount>
          <argLine>-XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <skerry.root>${maven.multiModuleProjectDirectory}</skerry.root>
            <jqwik.database>${project.build.directory}/jqwik-database-${surefire.forkNumber}</jqwik.database>
            <jqwik.reporting.onlyFailures>true</jqwik.reporting.onlyFailures>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
