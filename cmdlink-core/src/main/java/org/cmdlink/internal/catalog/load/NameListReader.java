package org.cmdlink.internal.catalog.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.FileSet;
import org.cmdlink.internal.catalog.NamesInSource;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.StepLimitedText;
import org.cmdlink.internal.text.UnreadableException;

/** Reads an import or a set that is written as <code>{files, pattern}</code>, and takes its names from the application's files. */
record NameListReader(SourceReader sources, Consumer<Path> onInput) {
    static final List<String> KEYS = List.of("files", "pattern");

    private static final Pattern LINE = Pattern.compile("(?m)^\\h*+(\\S(?:.*\\S)?)");

    /**
     * Returns where the files have each name.
     *
     * @throws CmdlinkException if the entry is invalid, a file can't be read, or there is no name
     */
    List<NamesInSource> read(YamlValue entry, Path folder) {
        Function<String, YamlValue> fields = entry.fields(KEYS);
        if (SourceReader.isInJar(folder)) {
            throw entry.error("a catalog inside a jar can't read names from files; list them");
        }
        FileSet files = readFiles(fields.apply("files"), folder);
        YamlValue expression = fields.apply("pattern");
        Pattern pattern = expression.isPresent() ? readPattern(expression) : LINE;
        if (pattern.matcher("").groupCount() == 0) {
            throw expression.error("the pattern needs a group, in parentheses, that gives the name");
        }
        List<Path> paths = files.list(onInput);
        List<NamesInSource> found = paths.stream()
                .map(file -> namesIn(file, pattern, entry))
                .filter(names -> !names.offsets().isEmpty())
                .toList();
        if (found.isEmpty()) {
            throw entry.error(whyNoNameWasFound(files, paths.size(), expression));
        }
        return found;
    }

    private static String whyNoNameWasFound(FileSet files, int fileCount, YamlValue expression) {
        String globs = files.globs().stream().map(Phrases::quote).collect(Collectors.joining(" or "));
        if (fileCount == 0) {
            return "no file matches " + globs + ", so there is no name to read; globs start from this catalog's folder";
        }
        String message = "found no name in " + globs + " (" + Phrases.count(fileCount, "file") + ")";
        return expression.isPresent()
                ? message + "; the regular expression " + Phrases.quote(expression.text()) + " matches nothing there"
                : message;
    }

    static FileSet readFiles(YamlValue globs, Path folder) {
        List<String> texts = globs.isPresent() && !globs.isText() ? globs.texts() : List.of(globs.text());
        if (texts.isEmpty()) {
            throw globs.error("'files' needs at least one glob");
        }
        try {
            return FileSet.of(folder, texts);
        } catch (IllegalArgumentException e) {
            throw globs.error("'files' has an invalid glob; check its brackets and braces");
        }
    }

    /** {@code ^} and {@code $} match at each line, since the expression runs over whole files. */
    static Pattern readPattern(YamlValue expression) {
        try {
            return Pattern.compile(expression.text(), Pattern.MULTILINE);
        } catch (PatternSyntaxException e) {
            throw expression.error("the pattern is not a valid regular expression: " + e.getDescription());
        }
    }

    private NamesInSource namesIn(Path file, Pattern pattern, YamlValue entry) {
        try {
            return UnreadableException.catchingExhaustion(() -> {
                Map<String, List<Integer>> offsets = new LinkedHashMap<>();
                Matcher match =
                        pattern.matcher(new StepLimitedText(sources.read(file).text(), "the pattern"));
                while (match.find()) {
                    if (match.group(1) != null && !match.group(1).isBlank()) {
                        offsets.computeIfAbsent(match.group(1), unused -> new ArrayList<>())
                                .add(match.start(1));
                    }
                }
                return new NamesInSource(file, offsets);
            });
        } catch (UnreadableException e) {
            throw entry.error("can't read names from " + sources.nameOf(file) + ": " + e.getMessage());
        }
    }
}
