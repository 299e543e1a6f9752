# NEO4J_PASSWORD=... docker compose -f docker/compose.yaml up --build
name: directed-hierarchy

x-image: &image
  context: ..
  dockerfile: docker/Dockerfile

services:
  neo4j:
    build: *image
    ports:
      - "127.0.0.1:7474:7474"
      - "127.0.0.1:7687:7687"
    environment:
      # The image takes its other NEO4J_ variables for settings, so NEO4J_PASSWORD itself must stay out.
      NEO4J_AUTH: "neo4j/${NEO4J_PASSWORD:?Set NEO4J_PASSWORD, to 8 characters or more and without a slash}"
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_client_allow__telemetry: "false"
    volumes:
      - data:/data
    healthcheck:
      test:
        - CMD-SHELL
        - NEO4J_USERNAME=neo4j NEO4J_PASSWORD="$${NEO4J_AUTH#neo4j/}" cypher-shell 'RETURN hierarchy.version()'
      interval: 15s
      timeout: 15s
      retries: 5
      start_period: 60s
    stop_grace_period: 1m
    restart: unless-stopped

  # Loads the samples and exits. Running it again adds nothing.
  samples:
    build: *image
    depends_on:
      neo4j:
        condition: service_healthy
    environment:
      NEO4J_USERNAME: neo4j
      NEO4J_PASSWORD: "${NEO4J_PASSWORD}"
    entrypoint: ["cypher-shell", "--address", "bolt://neo4j:7687", "--file", "/examples/1-load.cypher"]
    command: []

volumes:
  data:
