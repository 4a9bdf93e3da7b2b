package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Resources;

/**
 * Says how a generator gets the rewritten links. Normally it runs cmdlink through the plugin in the wheel or the npm
 * package. A site may instead load a hook, such as {@code cmdlink_mkdocs.py}, that {@code rewrite} leaves in its output
 * folder. The hook uses the same modules as the plugin, but reads the result of the last {@code rewrite}.
 *
 * @param fileName the name of the hook, which the build copies from a folder {@code hooks} in {@code plugins}
 * @param modules the modules that the hook shares with the plugin, apart from the one that reads the result
 * @param configuration the generator's configuration file
 * @param installed whether the site uses the plugin or the hook
 * @param instruction the line that adds the plugin to the configuration
 */
public record GeneratorHook(
        String fileName, List<String> modules, Path configuration, boolean installed, String instruction) {
    /** The prefix of a stand-in URL. The plugin replaces this prefix and the page name after it with the page's URL. */
    public static final String PAGE_URL_PREFIX = "https://cmdlink.invalid/";

    /** Matches a comment of YAML, Python or JavaScript that starts its line. */
    private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*+(?:(?:#|//).*+|/\\*(?s:.*?)\\*/)");

    /** Returns whether a configuration mentions one of the names outside a comment. */
    public static boolean isNamedIn(String configurationText, String... names) {
        return Stream.of(names).anyMatch(COMMENT.matcher(configurationText).replaceAll("")::contains);
    }

    /** Returns the text of the hook and of its modules, by their paths in the output folder. */
    Map<String, String> files() {
        boolean isPython = fileName.endsWith(".py");
        Map<String, String> files = new HashMap<>();
        // The modules' folder has another name than the installed package, which may be of a different version.
        files.put(
                fileName,
                Resources.readText(GeneratorHook.class, "hooks/" + fileName)
                        .replace(
                                isPython ? "from cmdlink." : "\"../",
                                isPython ? "from cmdlink_hook." : "\"./cmdlink_hook/"));
        Stream.concat(
                        isPython ? Stream.of("__init__.py", "rewritten.py") : Stream.of("rewritten.cjs"),
                        modules.stream())
                .forEach(module -> files.put(
                        "cmdlink_hook/" + module,
                        Resources.readText(GeneratorHook.class, (isPython ? "cmdlink/" : "") + module)));
        return files;
    }
}
