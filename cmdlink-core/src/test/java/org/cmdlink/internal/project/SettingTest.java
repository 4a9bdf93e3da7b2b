package org.cmdlink.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.Settings;
import org.cmdlink.Severity;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingTest {
    @Test
    void everySettingIsListedSoThatTheFrontEndsOfferIt() throws IllegalAccessException {
        List<Object> constants = new ArrayList<>();
        for (Field field : Setting.class.getFields()) {
            if (field.getType() == Setting.class) {
                constants.add(field.get(null));
            }
        }

        assertThat(constants).containsExactlyInAnyOrderElementsOf(Setting.ALL);
    }

    @Test
    void everySettingHasAMethodInThePublicApi() {
        assertThat(Stream.of(Settings.class.getMethods()).map(Method::getName))
                .containsAll(Setting.ALL.stream().map(Setting::name).toList());
    }

    @Test
    void aBlankValueLeavesTheDefault(@TempDir Path folder) {
        ResolvedSettings settings = new RawSettings()
                .set(Setting.FAIL_ON, " ")
                .setList(Setting.SOURCES, Arrays.asList(null, ""))
                .resolve(folder, new CatalogLoader(folder, Registry.CATALOG_SCHEMA, false));

        assertThat(settings.get(Setting.FAIL_ON)).contains(Severity.ERROR);
        assertThat(settings.roots()).containsExactly(folder);
    }
}
