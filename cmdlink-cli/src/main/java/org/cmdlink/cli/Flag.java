package org.cmdlink.cli;

import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.project.Setting;
import org.jspecify.annotations.Nullable;

/**
 * A flag of the command line, such as {@code --fail-on LEVEL}.
 *
 * @param valueLabel the name of its value in the help, or an empty string if it takes none
 * @param setting the setting that it gives, or null for a flag that only the command line has
 */
record Flag(
        String name,
        String valueLabel,
        String help,
        @Nullable Setting<?> setting) {
    static final Flag HELP = new Flag("--help", "", "Show this help.", null);
    static final Flag VERSION = new Flag("--version", "", "Show the version.", null);
    static final Flag VERBOSE = new Flag("--verbose", "", "Show every warning in full.", null);
    static final Flag FORMAT = new Flag(
            "--format", "FORMAT", "The format of standard output: text (default), json, sarif, junit or github.", null);

    static final Flag CLASS_PATH = new Flag(
            "--class-path", "PATHS", "The jars and folders that the classes need, separated as for java.", null);
    static final Flag PROVIDERS =
            new Flag("--providers", "CLASS", "The CatalogProvider classes to run, separated by commas.", null);
    static final Flag EXPORT_DIRECTORY = new Flag(
            "--output-directory",
            "FOLDER",
            "The folder that gets META-INF/cmdlink.yaml. Default: the first folder of classes.",
            null);

    /** Some language clients always pass this flag. It has no effect. */
    static final Flag STDIO = new Flag("--stdio", "", "", null);

    static Flag of(Setting<?> setting) {
        return new Flag("--" + toKebabCase(setting.name()), setting.valueLabel(), setting.help(), setting);
    }

    /** Converts {@code failOn} to {@code fail-on}. */
    static String toKebabCase(String name) {
        StringBuilder kebab = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            kebab.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
        }
        return kebab.toString();
    }

    /** Returns the short form, such as {@code -h}, or empty if there is none. */
    Optional<String> shortName() {
        return Optional.ofNullable(Map.of(HELP.name, "-h", VERSION.name, "-V").get(name));
    }

    boolean takesValue() {
        return !valueLabel.isEmpty();
    }

    boolean isRepeatable() {
        return setting != null && (setting.shape() == Setting.Shape.LIST || setting.shape() == Setting.Shape.MAP);
    }
}
