package org.cmdlink.internal.host.vscode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Tells apart the places in a {@code package.json} that have a command's id: some mean the command, and some don't. */
record ManifestIds(Source manifest) {
    private static final IdPattern KEY = new IdPattern("\"(%1$s)\"\\s*+:");

    // Each pattern matches the path to a string, such as "/contributes/menus/view/title/command". Arrays add nothing to
    // it.
    private static final Pattern DECLARATION = Pattern.compile("/contributes/commands/command");
    private static final Pattern COMMAND = Pattern.compile(
            "/contributes/(?:(?!commands/|configuration).*/(?:command|alt)|keybindings(?:/args/commands)+|debuggers/variables/.*)");
    private static final Pattern CONDITION = Pattern.compile(".*/(?:when|enablement)");
    private static final Pattern OTHER_ID = Pattern.compile(
            "/name|/displayName|/keywords|.*/(?:id|view|viewType|submenu|type|name|title|label|category|group)");

    List<SourceSpan> declarationsOf(String id) {
        return find(DECLARATION, "", id);
    }

    /** A key binding with the command {@code -ID} removes another binding of that command. */
    List<SourceSpan> referencesTo(String id) {
        return Stream.of(find(COMMAND, "-?", id), find(Pattern.compile(".*"), "onCommand:", id))
                .flatMap(List::stream)
                .toList();
    }

    List<SourceSpan> namesakesOf(String id) {
        return Stream.of(
                        KEY.find(id, manifest),
                        find(OTHER_ID, "", id),
                        find(CONDITION, ".*(?<![\\w.-])", id, "(?![\\w.-]).*"))
                .flatMap(List::stream)
                .toList();
    }

    private List<SourceSpan> find(Pattern paths, String before, String id) {
        return find(paths, before, id, "");
    }

    /** Returns the id in each string that has one of the paths, and consists of the id between two regular expressions. */
    private List<SourceSpan> find(Pattern paths, String before, String id, String after) {
        Pattern value = Pattern.compile(before + "(" + Pattern.quote(id) + ")" + after);
        List<SourceSpan> spans = new ArrayList<>();
        if (manifest.text().contains(id)) {
            JsonReader.parseIfValid(manifest)
                    .ifPresent(json -> visit(json, "", (path, string) -> {
                        Matcher match = value.matcher(string.value());
                        if (match.matches() && paths.matcher(path).matches()) {
                            Optional.of(string.mappedTo(manifest).slice(match.start(1), match.end(1)))
                                    .filter(MappedText::isVerbatim)
                                    .ifPresent(text -> spans.add(text.span()));
                        }
                    }));
        }
        return spans;
    }

    private static void visit(Json json, String path, BiConsumer<String, Json.StringValue> visitor) {
        if (json instanceof Json.StringValue string) {
            visitor.accept(path, string);
        } else if (json instanceof Json.ArrayValue array) {
            array.items().forEach(item -> visit(item, path, visitor));
        }
        json.members().forEach((key, member) -> visit(member, path + "/" + key, visitor));
    }
}
