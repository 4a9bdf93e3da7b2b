package org.cmdlink.internal.format;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Parses YAML into the equivalent {@link Json} value. Tags never construct objects, so a file can't run code. */
public final class YamlReader {
    private final IdentityHashMap<Node, ConvertedNode> converted = new IdentityHashMap<>();

    /** The size of all values so far, in characters, as if each alias were expanded. */
    private long size;

    /** A converted node and its expanded size, cached for the aliases that refer to it. */
    private record ConvertedNode(Json value, long size) {}

    private YamlReader() {}

    /**
     * Parses a file. The strings in the result have no source positions.
     *
     * @throws UnreadableException if it is not valid YAML
     */
    public static Json parse(Source source) {
        try {
            return compose(source).map(node -> new YamlReader().value(node, 0)).orElse(Json.Literal.ABSENT);
        } catch (MarkedYamlEngineException e) {
            throw new UnreadableException("it is not valid YAML"
                    + e.getProblemMark()
                            .map(mark -> " at line " + (mark.getLine() + 1))
                            .orElse("") + ": " + e.getProblem());
        } catch (YamlEngineException e) {
            throw new UnreadableException("it is not valid YAML: " + e.getMessage());
        } catch (StackOverflowError e) {
            throw UnreadableException.nestedTooDeep("its values");
        }
    }

    /**
     * Parses a file into SnakeYAML nodes, within cmdlink's {@link Limits}. Returns empty if the file has no document.
     * SnakeYAML's exceptions are passed on to the caller.
     */
    public static Optional<Node> compose(Source source) {
        LoadSettings settings = LoadSettings.builder()
                .setMaxAliasesForCollections(Limits.YAML_ALIASES)
                .setCodePointLimit(Limits.FILE_BYTES)
                .setBufferSize(source.text().length() + 1)
                .build();
        return new Compose(settings).composeString(source.text());
    }

    private Json value(Node node, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its values");
        }
        ConvertedNode cached = converted.get(node);
        if (cached == null) {
            long before = size;
            cached = new ConvertedNode(convert(node, depth), size - before + ownSize(node));
            converted.put(node, cached);
            size = before;
        }
        size += cached.size;
        if (size > Limits.FILE_BYTES) {
            throw UnreadableException.tooLarge("with its aliases expanded, it is");
        }
        return cached.value;
    }

    private static int ownSize(Node node) {
        return node instanceof ScalarNode scalar ? Math.max(1, scalar.getValue().length()) : 1;
    }

    private Json convert(Node node, int depth) {
        if (node instanceof MappingNode mapping) {
            Map<String, Json> members = new LinkedHashMap<>();
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode key) {
                    Json member = value(entry.getValueNode(), depth + 1);
                    if (key.getValue().equals("<<")) {
                        member.items().forEach(merged -> merged.members().forEach(members::putIfAbsent));
                    } else {
                        members.put(key.getValue(), member);
                    }
                }
            }
            return new Json.ObjectValue(members);
        } else if (node instanceof SequenceNode sequence) {
            List<Json> items = sequence.getValue().stream()
                    .map(item -> value(item, depth + 1))
                    .toList();
            // In MkDocs, "!ENV [NAME, default]" lists environment variables. The last item applies if none is set.
            return node.getTag().getValue().equals("!ENV") && !items.isEmpty()
                    ? items.get(items.size() - 1)
                    : new Json.ArrayValue(items);
        }
        String text = node instanceof ScalarNode scalar ? scalar.getValue() : "";
        if (node instanceof ScalarNode scalar && scalar.isPlain() && text.matches("(?i)true|false|null|~|")) {
            return new Json.Literal(text.length() < 2 ? "null" : text.toLowerCase(Locale.ROOT));
        }
        return new Json.StringValue(text, 0);
    }
}
