package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * A small plugin for a site generator, such as {@code cmdlink_mkdocs.py}, that {@code rewrite} copies to its output
 * folder. The hook makes the generator read the rewritten files instead of their sources, and adds the runtime script
 * to the pages. The user therefore needs no second configuration, and all paths in the existing one stay valid.
 *
 * @param owner the class in whose package the hook's resource is
 * @param fileName the name of that resource, and of its copy in the output folder
 * @param configuration the generator's configuration file, in which the user registers the hook
 * @param installed whether the user has registered the hook
 * @param instruction returns the line that registers the hook, given the path from the configuration's folder to the
 *     output folder
 */
public record GeneratorHook(
        Class<?> owner, String fileName, Path configuration, boolean installed, UnaryOperator<String> instruction) {
    /** The prefix of a stand-in URL. The hook replaces this prefix and the page name after it with the page's URL. */
    public static final String PAGE_URL_PREFIX = "https://cmdlink.invalid/";

    /**
     * Creates a hook that counts as installed if {@code configurationText} contains its file name, without the
     * extension, in a line that does not start with {@code #} or {@code //}.
     */
    public static GeneratorHook of(
            Class<?> owner,
            String file,
            Path configuration,
            String configurationText,
            UnaryOperator<String> instruction) {
        String name = file.substring(0, file.indexOf('.'));
        boolean installed = configurationText
                .lines()
                .map(String::strip)
                .anyMatch(line -> line.contains(name) && !line.startsWith("#") && !line.startsWith("//"));
        return new GeneratorHook(owner, file, configuration, installed, instruction);
    }

    /**
     * Returns the name of the shared module, a resource in this package, that the hook uses to find rewritten files.
     */
    String libraryFileName() {
        return fileName.endsWith(".py") ? "cmdlink_rewritten.py" : "cmdlink-rewritten.cjs";
    }
}
