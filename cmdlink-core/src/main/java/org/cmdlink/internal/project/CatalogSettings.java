package org.cmdlink.internal.project;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.catalog.load.YamlValue;
import org.jspecify.annotations.Nullable;

/** The settings under the key {@code settings} of a {@code cmdlink.yaml}. Their paths start from that file's folder. */
record CatalogSettings(Map<Setting<?>, SettingValue> values) {
    /**
     * Reads and validates the settings of a catalog, including those that the user overrides.
     *
     * @throws CmdlinkException with the position of the first setting that is invalid
     */
    static CatalogSettings read(@Nullable Path catalog, CatalogLoader loader, @Nullable Charset encoding) {
        YamlValue yaml =
                catalog == null ? null : loader.settingsOf(catalog, encoding).orElse(null);
        if (catalog == null || yaml == null) {
            return new CatalogSettings(Map.of());
        }
        List<Setting<?>> allowed = Setting.catalogSettings();
        for (Setting<?> setting : Setting.ALL) {
            YamlValue entry = yaml.entries().get(setting.name());
            if (entry != null && !allowed.contains(setting)) {
                throw entry.keyError("the setting '" + setting.name()
                        + "' can't be stored in a catalog; give it as a flag or in the pom");
            }
        }
        Function<String, YamlValue> fields =
                yaml.fields(allowed.stream().map(Setting::name).toList());
        Map<Setting<?>, SettingValue> values = new HashMap<>();
        for (Setting<?> setting : allowed) {
            YamlValue entry = fields.apply(setting.name());
            if (entry.isPresent()) {
                values.put(setting, validValue(setting, entry, requireNonNull(catalog.getParent())));
            }
        }
        return new CatalogSettings(values);
    }

    /** Returns the value that applies, given the user's own. A list replaces the catalog's list, and a map adds to its map. */
    SettingValue beneath(SettingValue own) {
        SettingValue stored = values.get(own.setting());
        if (stored == null || !own.texts().isEmpty()) {
            return own;
        }
        // In Asciidoctor's notation, "name", "name!" and "name@" all refer to one attribute.
        Map<String, String> entries = new HashMap<>(stored.entries());
        own.entries()
                .keySet()
                .forEach(
                        key -> entries.keySet().removeIf(other -> bareKey(other).equalsIgnoreCase(bareKey(key))));
        entries.putAll(own.entries());
        return new SettingValue(own.setting(), stored.texts(), entries, stored.base(), true);
    }

    private static SettingValue validValue(Setting<?> setting, YamlValue yaml, Path folder) {
        List<String> texts = List.of();
        Map<String, String> entries = new HashMap<>();
        if (setting.shape() == Setting.Shape.MAP) {
            yaml.entries()
                    .forEach((key, value) ->
                            RawSettings.putEntry(entries, key, value.isPresent() ? value.text() : "null"));
        } else {
            texts = setting.shape() == Setting.Shape.LIST && !yaml.isText() ? yaml.texts() : List.of(yaml.text());
        }
        SettingValue value = new SettingValue(setting, texts, entries, folder, true);
        try {
            setting.parse(value);
        } catch (CmdlinkException e) {
            throw yaml.error(String.valueOf(e.getMessage()));
        }
        return value;
    }

    private static String bareKey(String key) {
        return key.replaceAll("^\\.|[!@]", "");
    }
}
