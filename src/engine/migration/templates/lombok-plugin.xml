      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- From JDK 23 on, a processor that is not listed is skipped without a word. -->
          <annotationProcessorPaths>
            <path>
              <groupId>org.projectlombok</groupId>
              <artifactId>lombok</artifactId>
              <version>{{version}}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
