package org.cmdlink.internal.catalog.load;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cmdlink.internal.format.YamlReader;
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.internal.text.InvalidFileException;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SpellingSuggester;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.ScannerException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A value in a YAML catalog, with typed accessors. If the value has the wrong type, an accessor throws an
 * {@link InvalidFileException} with the file, line and column.
 */
public final class YamlValue {
    private static final Set<String> NULLS = Set.of("", "~", "null");

    private final Source source;
    private final @Nullable Node node;
    private final @Nullable Node key;
    private final String name;

    /**
     * Creates a value. For a missing key, {@code node} is null, and errors are reported at {@code key}, which is then
     * the key of the enclosing mapping.
     */
    private YamlValue(Source source, @Nullable Node node, @Nullable Node key, String name) {
        this.source = source;
        this.node = node;
        this.key = key;
        this.name = name;
    }

    static YamlValue parse(Source source) {

        try {
            return new YamlValue(source, YamlReader.compose(source).orElse(null), null, "the catalog");
        } catch (MarkedYamlEngineException e) {
            String context = e.getContextMark()
                    .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            String advice = e instanceof ScannerException
                    ? "; put a value that holds ': ' or starts with * in quotes, and indent with spaces"
                    : "";
            throw errorAt(source, e.getProblemMark(), "this is not valid YAML: " + e.getProblem() + context + advice);
        } catch (ReaderException e) {
            int line = source.line(Math.max(0, source.text().indexOf(e.getCodePoint())));
            throw new InvalidFileException(FileMessage.atLine(
                    source,
                    line,
                    String.format(Locale.ROOT, "YAML does not allow the character U+%04X", e.getCodePoint())));
        } catch (YamlEngineException e) {
            boolean aliases = String.valueOf(e.getMessage()).contains("aliases");
            throw errorAt(
                    source,
                    Optional.empty(),
                    aliases
                            ? "it has more aliases than the limit of " + Limits.YAML_ALIASES
                            : String.valueOf(e.getMessage()));
        } catch (StackOverflowError e) {
            throw errorAt(
                    source,
                    Optional.empty(),
                    UnreadableException.nestedTooDeep("its values").getMessage());
        }
    }

    /** Returns the key that this value is under. */
    String name() {
        return name;
    }

    public boolean isPresent() {
        return node != null
                && !(node instanceof ScalarNode scalar && scalar.isPlain() && NULLS.contains(scalar.getValue()));
    }

    public boolean isText() {
        return isPresent() && node instanceof ScalarNode;
    }

    /** Returns a mapping's entries in file order, or an empty map for an absent value. */
    public Map<String, YamlValue> entries() {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        if (!isPresent()) {
            return entries;
        }
        if (!(node instanceof MappingNode mapping)) {
            throw error(displayName() + " must be a mapping of keys to values");
        }
        for (NodeTuple tuple : mapping.getValue()) {
            if (!(tuple.getKeyNode() instanceof ScalarNode scalar)) {
                throw new YamlValue(source, tuple.getKeyNode(), null, name).error("a key must be text");
            }
            YamlValue value = new YamlValue(source, tuple.getValueNode(), scalar, scalar.getValue());
            YamlValue earlier = entries.put(value.name, value);
            if (earlier != null) {
                throw value.keyError("duplicate key '" + value.name + "'; it is first declared at "
                        + earlier.keyError("").mistake().location());
            }
        }
        return entries;
    }

    /**
     * Checks that a mapping has no keys other than the given ones, and returns a function that looks them up. For a
     * missing key, the function returns an absent value.
     */
    public Function<String, YamlValue> fields(List<String> keys) {
        Map<String, YamlValue> entries = entries();
        for (YamlValue entry : entries.values()) {
            if (!keys.contains(entry.name)) {
                throw entry.keyError(
                        "unknown key " + Phrases.quote(entry.name) + SpellingSuggester.hint(entry.name, keys));
            }
        }
        return wanted -> entries.getOrDefault(wanted, new YamlValue(source, null, key == null ? node : key, wanted));
    }

    /** Returns a list's items, or an empty list for an absent value. */
    List<YamlValue> items() {
        if (!isPresent()) {
            return List.of();
        }
        if (!(node instanceof SequenceNode sequence)) {
            throw error(displayName() + " must be a list, such as [a, b]");
        }
        return sequence.getValue().stream()
                .map(item -> new YamlValue(source, item, null, name))
                .toList();
    }

    /** Returns the items of a list of strings, and rejects duplicates. */
    public List<String> texts() {
        Set<String> texts = new LinkedHashSet<>();
        for (YamlValue item : items()) {
            if (!texts.add(item.text())) {
                throw item.error("duplicate " + Phrases.quote(item.text()) + " in " + displayName());
            }
        }
        return List.copyOf(texts);
    }

    public String text() {
        if (node instanceof ScalarNode scalar
                && (isPresent() || !scalar.getValue().isEmpty())) {
            return scalar.getValue();
        }
        if (!isPresent()) {
            throw keyError(displayName() + " needs a value");
        }
        throw error(displayName() + " must be text"
                + (node instanceof MappingNode ? "; put one that starts with { in quotes" : ""));
    }

    @Nullable
    String textOrNull() {
        return isPresent() ? text() : null;
    }

    String oneOf(List<String> choices) {
        if (!choices.contains(text())) {
            throw error(displayName() + " can't be " + Phrases.quote(text()) + SpellingSuggester.hint(text(), choices));
        }
        return text();
    }

    boolean booleanOr(boolean defaultValue) {
        if (!isPresent()) {
            return defaultValue;
        }
        if (!text().equalsIgnoreCase("true") && !text().equalsIgnoreCase("false")) {
            throw error(displayName() + " must be true or false, not " + Phrases.quote(text()));
        }
        return Boolean.parseBoolean(text());
    }

    /**
     * Returns the offset of this value's key, or of the value itself if it has no key. Returns empty if it has neither.
     */
    Optional<Integer> start() {
        return keyMark()
                .map(mark -> source.text().offsetByCodePoints(source.lineStart(mark.getLine() + 1), mark.getColumn()));
    }

    /** Returns an exception for an error at this value's position. */
    public InvalidFileException error(String message) {
        return errorAt(source, Optional.ofNullable(node == null ? key : node).flatMap(Node::getStartMark), message);
    }

    /** Returns an exception for an error at the position of this value's key. */
    public InvalidFileException keyError(String message) {
        return errorAt(source, keyMark(), message);
    }

    private String displayName() {
        return name.contains(" ") ? name : Phrases.quote(name);
    }

    private Optional<Mark> keyMark() {
        return Optional.ofNullable(key == null ? node : key).flatMap(Node::getStartMark);
    }

    private static InvalidFileException errorAt(Source source, Optional<Mark> mark, String message) {
        int line = mark.map(Mark::getLine).orElse(0) + 1;
        int column = mark.map(Mark::getColumn).orElse(0) + 1;
        String location = source.name() + (mark.isPresent() ? ":" + line + ":" + column : "");
        return new InvalidFileException(new FileMessage(source.path(), location, line, column, message));
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }
}
