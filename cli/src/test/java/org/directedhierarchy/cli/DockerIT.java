package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.directedhierarchy.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.Config;
import org.yaml.snakeyaml.Yaml;

/** What can be tested of docker/ without a Docker engine. */
class DockerIT {
    private final JsonNode compose =
            new JsonMapper().valueToTree(new Yaml().load(Checkout.read(Checkout.file("docker/compose.yaml"))));
    private final JsonNode server = compose.at("/services/neo4j");

    @TempDir
    Path folder;

    /** Follows the Dockerfile with a folder in place of each image. */
    @Test
    void theBuildStageMakesThePluginFromTheFilesItCopies() throws IOException {
        Path context =
                Checkout.file("docker").resolve(server.at("/build/context").asText());
        Path build = folder.resolve("build");
        Path image = folder.resolve("image");
        Map<String, String> environment = new HashMap<>();
        Path root = folder;
        Path workingFolder = folder;
        for (String line : Files.readAllLines(
                context.resolve(server.at("/build/dockerfile").asText()))) {
            List<String> words = List.of(line.split(" "));
            switch (words.get(0)) {
                case "FROM" -> root = line.endsWith("AS build") ? build : image;
                case "WORKDIR" -> workingFolder = Path.of(root + words.get(1));
                case "RUN" ->
                    Launched.run(workingFolder, "sh", "-c", line.substring("RUN ".length()))
                            .text();
                case "COPY" -> {
                    String to = words.get(words.size() - 1);
                    Path target = to.startsWith("/") ? Path.of(root + to) : workingFolder.resolve(to);
                    boolean built = words.get(1).equals("--from=build");
                    for (String name : words.subList(built ? 2 : 1, words.size() - 1)) {
                        Path source = built ? Path.of(build + name) : context.resolve(name);
                        copy(source, to.endsWith("/") ? target.resolve(source.getFileName()) : target);
                    }
                }
                case "ENV" ->
                    environment.put(words.get(1).split("=")[0], words.get(1).split("=")[1]);
                default ->
                    assertThat(line).as("an instruction that this test follows").matches("#.*|");
            }
        }

        assertThat(Path.of(image + environment.get("EXTENSION_SCRIPT")))
                .hasSameTextualContentAs(Checkout.file("docker/link-plugins.sh"));
        try (ZipFile jar =
                new ZipFile(image + environment.get("NEO4J_server_directories_plugins") + "/directed-hierarchy.jar")) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("META-INF/services/org.neo4j.kernel.extension.ExtensionFactory")
                    .anyMatch(name -> name.startsWith("org/directedhierarchy/shaded/ejml/"));
        }
        String script = Checkout.read(
                Path.of(image + compose.at("/services/samples/entrypoint/4").asText()));
        assertThat(Pattern.compile("file:///([^']+)").matcher(script).results())
                .hasSize(8)
                .allMatch(file ->
                        Files.exists(image.resolve("var/lib/neo4j/import").resolve(file.group(1))));
    }

    @Test
    void theJarsOfAVolumeJoinThePluginAtEveryStart() throws IOException {
        Path plugins = Files.createDirectories(folder.resolve("home/plugins"));
        Files.writeString(plugins.resolve("directed-hierarchy.jar"), "the image's");
        assertThat(pluginsAfterStart()).containsExactly("directed-hierarchy.jar");

        Path volume = Files.createDirectory(folder.resolve("volume"));
        for (String name : List.of("apoc.jar", "my own.jar", "directed-hierarchy.jar", "notes.txt")) {
            Files.writeString(volume.resolve(name), "the volume's");
        }
        assertThat(pluginsAfterStart()).containsExactlyInAnyOrder("apoc.jar", "my own.jar", "directed-hierarchy.jar");
        assertThat(plugins.resolve("apoc.jar")).hasContent("the volume's");
        assertThat(plugins.resolve("directed-hierarchy.jar")).hasContent("the image's");

        Files.delete(volume.resolve("apoc.jar"));
        assertThat(pluginsAfterStart()).containsExactlyInAnyOrder("my own.jar", "directed-hierarchy.jar");
    }

    /** Sources the script as the entry point does, with a folder in place of the volume. */
    private String[] pluginsAfterStart() throws IOException {
        Files.writeString(
                folder.resolve("script"),
                Checkout.read(Checkout.file("docker/link-plugins.sh")).replace(" /plugins/", " \"$PWD\"/volume/"));
        Launched.run(folder, "bash", "-euc", "NEO4J_HOME=home; . ./script").text();
        return folder.resolve("home/plugins").toFile().list();
    }

    @Test
    void portsAreOnLoopbackAndTheDataIsInAVolume() {
        assertThat(server.get("ports"))
                .hasSize(2)
                .allMatch(port -> port.asText().startsWith("127.0.0.1:"));
        assertThat(server.at("/volumes/0").asText()).isEqualTo("data:/data");
        assertThat(compose.get("volumes").has("data")).isTrue();
    }

    @Test
    void everyVariableButThePasswordIsASettingThatNeo4jKnows() {
        assertThat(server.at("/environment/NEO4J_AUTH").asText()).startsWith("neo4j/${NEO4J_PASSWORD:?");
        assertThat(server.get("environment").fieldNames())
                .toIterable()
                .filteredOn(name -> !name.equals("NEO4J_AUTH"))
                .map(name -> name.substring("NEO4J_".length()).replace('_', '.').replace("..", "_"))
                .contains("dbms.usage_report.enabled", "client.allow_telemetry")
                .isSubsetOf(Config.defaults().getDeclaredSettings().keySet());
    }

    @Test
    void theHealthCheckAsksThePluginWithThePassword() throws IOException {
        Path standIn = Files.writeString(
                folder.resolve("cypher-shell"), "#!/bin/sh\necho \"$NEO4J_USERNAME|$NEO4J_PASSWORD|$1\"\n");
        assertThat(standIn.toFile().setExecutable(true)).isTrue();
        String check = server.at("/healthcheck/test/1").asText().replace("$$", "$");

        try (Launched shell = Launched.in(
                folder, Map.of("PATH", folder.toString(), "NEO4J_AUTH", "neo4j/two $words"), "/bin/sh", "-c", check)) {
            assertThat(shell.finish().text().strip()).isEqualTo("neo4j|two $words|RETURN hierarchy.version()");
        }
    }

    private static void copy(Path source, Path target) throws IOException {
        if (Files.isDirectory(source)) {
            FileUtils.copyDirectory(source.toFile(), target.toFile());
        } else {
            FileUtils.copyFile(source.toFile(), target.toFile());
        }
    }
}
