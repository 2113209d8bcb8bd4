<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.skerry</groupId>
    <artifactId>skerry-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>skerry-product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <configuration>
          <products>
            <product>
              <id>skerry</id>
              <rootFolder>skerry</rootFolder>
              <rootFolders><macosx>Skerry.app</macosx></rootFolders>
            </product>
          </products>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Archives for every system. -->
    <profile>
      <id>dist</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-director-plugin</artifactId>
            <executions>
              <execution>
                <id>archive</id>
                <goals><goal>archive-products</goal></goals>
              </execution>
            </executions>
            <configuration>
              <formats><linux>tar.gz</linux><macosx>tar.gz</macosx></formats>
              <!-- GNU tar would warn about it for every file. -->
              <storeCreationTime>false</storeCreationTime>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
