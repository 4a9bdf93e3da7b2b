package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * A few lines in a generator's own language, with which it reads the rewritten files in place of their sources, and
 * loads the script. So the user's own configuration stays the only one, and all its paths still hold.
 *
 * @param file the name of the resource, beside {@code owner}, and of the file in the output folder
 * @param configuration the file in which the user names it
 * @param instruction what to write there, given the path from there to the output folder
 */
public record GeneratorHook(
        Class<?> owner, String file, Path configuration, boolean installed, UnaryOperator<String> instruction) {
    /** Stands before the name of a page whose address only the hook can work out. */
    public static final String PAGE = "https://cmdlink.invalid/";

    /** It is installed if the text of its configuration names it outside a comment. */
    public static GeneratorHook of(
            Class<?> owner, String file, Path configuration, String text, UnaryOperator<String> instruction) {
        String name = file.substring(0, file.indexOf('.'));
        boolean named = text.lines()
                .map(String::strip)
                .anyMatch(line -> line.contains(name) && !line.startsWith("#") && !line.startsWith("//"));
        return new GeneratorHook(owner, file, configuration, named, instruction);
    }

    /** The module beside this class that it reads the list of rewritten files with. */
    String library() {
        return file.endsWith(".py") ? "cmdlink_rewritten.py" : "cmdlink-rewritten.cjs";
    }
}
