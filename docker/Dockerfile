# The official Neo4j image with the plugin. Build from the project's root: docker build -f docker/Dockerfile .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml pom.xml
COPY procedures/pom.xml procedures/pom.xml
COPY procedures/src/main procedures/src/main
RUN mvn --batch-mode --no-transfer-progress --file procedures/pom.xml package -Dquick -Dmaven.test.skip=true

FROM neo4j:5.26-community
COPY --from=build /build/procedures/target/directed-hierarchy.jar /var/lib/neo4j/plugins/
COPY test-data /var/lib/neo4j/import
COPY cypher-examples /examples
