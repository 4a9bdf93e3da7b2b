package org.cmdlink.internal.catalog.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.testing.Fixture;
import org.cmdlink.testing.Sandbox;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONArray;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Keeps the published JSON Schema in step with the loader. */
class CatalogSchemaTest {
    private JSONObject json;
    private Schema schema;

    @BeforeEach
    void load() throws IOException {
        json = new JSONObject(Files.readString(Path.of("../docs/cmdlink.schema.json")));
        schema = SchemaLoader.load(json);
    }

    @Test
    void hasJustTheKeysAndChoicesOfTheLoader() {
        HostCatalogSchema hosts = Registry.CATALOG_SCHEMA;

        assertKeys("", CatalogFile.KEYS.stream());
        assertKeys(
                "/definitions/command",
                Stream.concat(
                        CommandReader.KEYS.stream(), hosts.bindings().stream().map(HostCatalogSchema.Section::name)));
        assertKeys("/properties/settings", Setting.catalogSettings().stream().map(Setting::name));
        assertKeys("/definitions/names", NameListReader.KEYS.stream());
        assertKeys("/definitions/link", LinkFormReader.KEYS.stream());
        assertKeys("/definitions/parameter", ParameterReader.KEYS.stream());
        assertKeys("/properties/rules", Stream.of(Rule.values()).map(Rule::id));
        assertKeys("/properties/targets", hosts.targets().stream().map(HostCatalogSchema.Section::name));
        hosts.targets()
                .forEach(section -> assertKeys(
                        "/properties/targets/properties/" + section.name(),
                        section.keys().stream().map(HostCatalogSchema.Key::name)));
        hosts.bindings()
                .forEach(section -> assertKeys(
                        "/definitions/command/properties/" + section.name(),
                        section.keys().stream().map(HostCatalogSchema.Key::name)));
        assertThat(((JSONArray) json.query("/definitions/parameter/properties/type/enum")).toList())
                .containsExactlyElementsOf(
                        Stream.of(ParameterType.values()).map(ParameterType::id).toList());
    }

    @Test
    void theSchemaAndTheLoaderAcceptTheManualsExample(@TempDir Path folder) throws IOException {
        String example = Files.readString(Path.of("../docs/catalog.md")).split("```(yaml)?", -1)[1];

        validate(example);
        validate(Fixture.load("app").get(0).files().get("cmdlink.yaml"));

        assertThat(new Sandbox(folder)
                        .write("cmdlink.yaml", example)
                        .write("a.md", "[=app.show app.tasks]_")
                        .verify()
                        .links())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "comands: {}",
                "commands: {'a:b': {}}",
                "commands: {a: {parameters: [{type: url}]}}",
                "rules: {deprecated: warn}"
            })
    void refusesWhatTheLoaderRefuses(String catalog) {
        assertThatThrownBy(() -> validate(catalog)).isInstanceOf(ValidationException.class);
    }

    private void validate(String yaml) {
        schema.validate(JSONObject.wrap(new Load(LoadSettings.builder().build()).loadFromString(yaml)));
    }

    private void assertKeys(String pointer, Stream<String> keys) {
        assertThat(((JSONObject) json.query(pointer + "/properties")).keySet())
                .as(pointer)
                .containsExactlyInAnyOrderElementsOf(keys.toList());
    }
}
