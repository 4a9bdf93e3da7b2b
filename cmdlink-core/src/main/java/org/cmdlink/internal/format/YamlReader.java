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

/** Reads YAML as the JSON that it stands for. No tag is ever acted on, so nothing in a file can run. */
public final class YamlReader {
    private final IdentityHashMap<Node, Read> read = new IdentityHashMap<>();

    /** Of all values so far, in characters, as if each alias were written out. */
    private long size;

    private record Read(Json value, long size) {}

    private YamlReader() {}

    /**
     * Parses a file. Its strings don't know their places.
     *
     * @throws UnreadableException if it is no YAML
     */
    public static Json parse(Source source) {
        try {
            return compose(source).map(node -> new YamlReader().value(node, 0)).orElse(Json.Literal.ABSENT);
        } catch (MarkedYamlEngineException e) {
            throw new UnreadableException("it is no valid YAML"
                    + e.getProblemMark()
                            .map(mark -> " at line " + (mark.getLine() + 1))
                            .orElse("") + ": " + e.getProblem());
        } catch (YamlEngineException e) {
            throw new UnreadableException("it is no valid YAML: " + e.getMessage());
        } catch (StackOverflowError e) {
            throw UnreadableException.nestedTooDeep("its values");
        }
    }

    /** The nodes of a file, within the limits. It throws what the library throws. */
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
        Read known = read.get(node);
        if (known == null) {
            long before = size;
            known = new Read(convert(node, depth), size - before + ownSize(node));
            read.put(node, known);
            size = before;
        }
        size += known.size;
        if (size > Limits.FILE_BYTES) {
            throw UnreadableException.tooLarge("with its aliases it is");
        }
        return known.value;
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
            // MkDocs's list of environment variables ends in what holds where none is set.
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
